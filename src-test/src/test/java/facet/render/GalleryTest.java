package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.shader.Gallery;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Compute;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pictures in the gallery's card are these tests' reference images. */
class GalleryTest extends RendererTestBase {
    private static final Document SHOWCASE = Scripts.example("showcase");

    private static final Document STEPS = Scripts.document(
            "voxel.box from=0,0,0 to=17,7,17 color=#d98a5a",
            "voxel.box from=0,8,0 to=11,13,11 color=#d98a5a",
            "voxel.box from=0,14,0 to=5,19,5 color=#d98a5a");

    /** Dithering and noise turn a rounding difference between processors into a whole step, so more pixels may differ. */
    private static final double TOLERANCE = 0.02;

    static List<String> all() {
        return Gallery.ALL.stream().map(Gallery.Item::id).toList();
    }

    @Test
    void thereAreEnoughToLearnFrom() {
        Map<ShaderRole, Long> counts = Gallery.ALL.stream()
                .filter(item -> !item.isTemplate())
                .collect(Collectors.groupingBy(Gallery.Item::role, Collectors.counting()));
        assertThat(counts.get(ShaderRole.MATERIAL)).isGreaterThanOrEqualTo(8);
        assertThat(counts.get(ShaderRole.EFFECT)).isGreaterThanOrEqualTo(6);
        assertThat(counts.get(ShaderRole.GENERATOR)).isGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @MethodSource("all")
    void eachCompilesCleanlyLooksAsItShouldAndAnswersToEveryControl(String id) {
        Gallery.Item item = Gallery.get(id);
        Document start = stageFor(item);
        Shader shader = start.shaders().get("S");
        assumeTrue(Compute.isAvailable() || !id.equals("compute"));
        assertThat(OffscreenShaderService.check(shader.code())).isEmpty();
        if (!item.isTemplate()) {
            Pictures.assertMatches(
                    Project.ROOT.resolve("ui-fxml/src/main/resources/facet/ui/gallery/" + id + ".png"),
                    renderer.picture(RenderRequest.of(finished(start), SIZE, ViewMode.FINAL), 8, Monitor.NONE),
                    TOLERANCE);
        }

        Document quick = Scripts.on(start, "set post.ssao.enabled=false post.bloom.enabled=false sun.shadows=false");
        Picture usual = picture(finished(quick));
        for (Param<?> param : shader.reflection().schema().params()) {
            assertThat(otherValues(param))
                    .as("a value of %s that changes the picture", param.key())
                    .anyMatch(value -> Pictures.changed(
                                    usual,
                                    picture(finished(ParamPaths.set(quick, "shaders.S." + param.key(), value))),
                                    1)
                            > 0);
        }
        if (item.role() == ShaderRole.MATERIAL) {
            Picture albedo = picture(quick, ViewMode.ALBEDO);
            assertThat(Pictures.brightness(albedo)).isPositive();
            assertThat(Pictures.count(albedo, albedo.argb(0, 0)))
                    .as("the pixels that show only the background")
                    .isLessThan(SIZE.pixels() * 19L / 20);
            assertThat(Pictures.brightness(picture(quick, "set sun.enabled=false")))
                    .as("the brightness without the sun")
                    .isPositive()
                    .isLessThan(Pictures.brightness(usual));
        }
    }

    @Test
    void theVertexTemplateMovesTheModel() {
        Document still = stageFor(Gallery.get("material"));
        assertThat(Pictures.changed(
                        picture(still), picture(still, Scripts.source("S", "s.vert", Gallery.vertexTemplate())), 8))
                .isGreaterThan(0.005);
    }

    @Test
    void theGeneratorTemplateWithoutLumpsIsABall() {
        Document ball =
                finished(Scripts.on(stageFor(Gallery.get("generator")), "set shaders.S.lumps=0 shaders.S.radius=10"));
        assertThat(Summary.of(ball).size()).isEqualTo(new Vec3(20, 20, 20));
        assertThat((double) Summary.of(ball).voxels()).isCloseTo(4 * Math.PI / 3 * 1000, withinPercentage(2));
    }

    private static List<String> otherValues(Param<?> param) {
        if (param.type() instanceof ChoiceType<?> choice) {
            return choice.names().stream()
                    .filter(name -> !name.equals(param.defaultText()))
                    .toList();
        }
        return param.type()
                .range()
                .map(range -> List.of(NumberType.spell(range.min()), NumberType.spell(range.max())))
                .orElse(List.of(
                        param.type() instanceof BoolType
                                ? String.valueOf(param.defaultText().equals("false"))
                                : "#ff00ff"));
    }

    private static Document stageFor(Gallery.Item item) {
        String add = "shader.new name=S template=" + item.id();
        Document stage = switch (item.role()) {
            case GENERATOR -> Scripts.document(add);
            case EFFECT -> Scripts.on(SHOWCASE, add);
            case MATERIAL ->
                switch (item.id()) {
                    case "water" -> Scripts.on(SHOWCASE, add, "shader.assign shader=S entry=83");
                    case "snow" ->
                        Scripts.on(SHOWCASE, add, "shader.assign shader=S all=true", "set nodes.Sea.shader=\"\"");
                    case "ripple", "cloth" ->
                        Scripts.document(
                                "voxel.box from=0,0,0 to=31," + (item.id().equals("cloth") ? 15 : 2)
                                        + ",31 color=#c83238",
                                add,
                                "shader.assign shader=S");
                    case "blob", "raymarched" ->
                        Scripts.document("add.block size=20,20,20", add, "shader.assign shader=S");
                    default -> Scripts.on(STEPS, add, "shader.assign shader=S");
                };
        };
        return stage.withTime(1.3);
    }

    private static Document finished(Document document) {
        return document.shaders().get("S").role() == ShaderRole.GENERATOR
                ? Scripts.on(document, "voxel.generate generator=S")
                : document;
    }
}
