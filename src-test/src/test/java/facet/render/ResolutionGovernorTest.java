package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResolutionGovernorTest {
    private final ResolutionGovernor governor = new ResolutionGovernor();

    @Test
    void aFastDriverKeepsFullResolution() {
        assertThat(drag(8)).containsOnly(1.0);
    }

    @Test
    void aSlowOneDropsAsFarAsNeededAndHoldsThere() {
        assertThat(drag(110).stream().skip(1)).containsOnly(0.5);
    }

    @Test
    void resolutionComesBackWhenFramesGetQuicker() {
        assertThat(drag(2000)).endsWith(0.33);
        assertThat(drag(10)).endsWith(1.0);
    }

    @Test
    void onlyAPictureThatNobodyAimsByDropsBelowAThird() {
        governor.measured(1, 2000);
        assertThat(governor.scaleFor(30, 0.19)).isEqualTo(0.2);
        assertThat(governor.scaleFor(30, 0.22)).isEqualTo(0.25);
        assertThat(governor.scaleFor(30, ResolutionGovernor.LEAST_TO_AIM)).isEqualTo(0.33);
    }

    /** The scales of thirty frames that would each take this long at full resolution. */
    private List<Double> drag(double fullMillis) {
        return Stream.generate(() -> {
                    double scale = governor.scaleFor(30, ResolutionGovernor.LEAST_TO_AIM);
                    governor.measured(scale, fullMillis * scale * scale);
                    return scale;
                })
                .limit(30)
                .toList();
    }
}
