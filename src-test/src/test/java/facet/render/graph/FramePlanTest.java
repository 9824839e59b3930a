package facet.render.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.render.gl.TextureFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FramePlanTest {
    private static final Target LIGHT = Target.of("Light", TextureFormat.RGBA16F, 1);
    private static final Target GLOW = Target.of("Glow", TextureFormat.RGBA16F, 1);
    private static final Target SCREEN = Target.of("Screen", TextureFormat.RGBA8, 1);

    /** A frame is the names of the passes that are off. */
    private static PassSpec<Set<String>> pass(String name) {
        return new PassSpec<Set<String>>(name).when(off -> !off.contains(name));
    }

    private static final List<PassSpec<Set<String>>> PASSES = List.of(
            pass("light").writes(LIGHT),
            pass("fog").reads(LIGHT).writes(LIGHT),
            pass("glow").reads(LIGHT).writes(GLOW),
            pass("show").reads(LIGHT).readsIfPresent(GLOW).writes(SCREEN));

    @Test
    void passesWhoseResultsNobodyReadsAreDropped() {
        assertThat(FramePlan.of(PASSES, Set.of(), LIGHT).steps())
                .extracting(FramePlan.Step::name)
                .containsExactly("light", "fog");
    }

    @Test
    void whatAPassThatIsOffWouldReplaceFlowsOn() {
        assertThat(FramePlan.of(PASSES, Set.of(), SCREEN).steps().get(3).sources())
                .isEqualTo(Map.of(LIGHT, 1, GLOW, 2));
        assertThat(FramePlan.of(PASSES, Set.of("fog", "glow"), SCREEN)
                        .steps()
                        .get(1)
                        .sources())
                .isEqualTo(Map.of(LIGHT, 0));
    }

    @Test
    void aMissingInputIsNamed() {
        assertThatThrownBy(() -> FramePlan.of(PASSES, Set.of("light", "fog"), SCREEN))
                .hasMessage("the pass show reads Light, which no earlier pass writes");
    }
}
