package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Compute;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserPassTest extends RendererTestBase {
    private static final Size ODD = new Size(333, 217);
    private static final String COPY = """
            #pragma image copy
            #pragma pass fill reads=uScene writes=copy
            void fill() { outCopy = texture(uScene, vUv).bgra; }
            void main() { outColor = texture(copy, vUv); }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "                        | outDim = VALUE",
                "compute                 | imageStore(outDim, passCell, VALUE)",
                "compute groupSize=16x16 | imageStore(outDim, passCell, VALUE)"
            })
    void aGainInTheLinearSlotScalesColourAndKeepsAlphaToTheLastRowAndColumn(@Nullable String options, String store) {
        assumeTrue(options == null || Compute.isAvailable());
        Document flat = with(
                CORNER.withLook(Look.transparent(CORNER.look())),
                "flat",
                "#pragma slot linear\nvoid main() { outColor = vec4(2.0, 0.5, 0.1, 0.6); }");
        Document dimmed = with(flat, "gain", """
                #pragma slot linear
                uniform float gain = 0.82;
                #pragma image dim
                #pragma pass scale %s reads=uScene writes=dim
                void scale() { %s; }
                void main() { outColor = texture(dim, vUv); }
                """.formatted(
                        Objects.toString(options, ""),
                        store.replace("VALUE", "texelFetch(uScene, passCell, 0) * vec4(vec3(gain), 1)")));
        // The last effect turns a pixel that is right into white, and a wrong one into nothing.
        Document judged = with(dimmed, "judge", """
                #pragma slot linear
                void main() { outColor = vec4(distance(texture(uScene, vUv), vec4(1.64, 0.41, 0.082, 0.6)) < 0.005) * 99.0; }
                """);
        assertThat(opaquePixels(judged)).isEqualTo(ODD.pixels());
        assertThat(opaquePixels(Scripts.on(judged, "set shaders.gain.gain=0.83")))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"'', values, outValues", "paired, values reads=values, values"})
    void anArrayPassMakesTwoXPlusOneInPlaceOrIntoASecondCopy(String paired, String bindings, String old) {
        assumeTrue(Compute.isAvailable());
        Document document = with(Scripts.EMPTY, "e", """
                #pragma buffer values count=8 %s
                #pragma start fill compute writes=values
                void fill() { outValues[passIndex] = float(passIndex + 1); }
                #pragma step grow compute writes=%s
                void grow() { outValues[passIndex] = 2.0 * %s[passIndex] + 1.0; }
                void main() { outColor = vec4(vec3(values[int(vUv.x * 8.0)] / 255.0), 1.0); }
                """.formatted(paired, bindings, old));
        Picture row = picture(RenderRequest.of(document.withTime(1 / 60.0), new Size(8, 1), ViewMode.FINAL));
        assertThat(IntStream.range(0, 8).map(x -> Pictures.at(row, x, 0).channel(0)))
                .containsExactly(3, 5, 7, 9, 11, 13, 15, 17);
    }

    @Test
    void groupsShareMemoryAndEveryElementOfALongBufferIsCountedOnceInEachPicture() {
        assumeTrue(Compute.isAvailable());
        Document document = with(Scripts.EMPTY, "e", """
                #pragma buffer ones type=uint count=140001
                #pragma buffer total type=uint count=1
                shared uint sum;
                #pragma pass fill compute groupSize=2 writes=ones
                void fill() { outOnes[passIndex] += 1u; }
                #pragma pass add compute groupSize=128 over=ones reads=ones writes=total
                void add() {
                  if (gl_LocalInvocationIndex == 0u) sum = 0u;
                  barrier();
                  if (passInside) atomicAdd(sum, ones[passIndex]);
                  barrier();
                  if (gl_LocalInvocationIndex == 0u) atomicAdd(outTotal[0], sum);
                }
                void main() { outColor = vec4(total[0] == 140001u); }
                """);
        assertThat(Pictures.middle(picture(document))).hasToString("#ffffff");
        assertThat(Pictures.middle(picture(RenderRequest.of(document, ODD, ViewMode.FINAL))))
                .hasToString("#ffffff");
    }

    @Test
    void scaleFormatAndIterationsDoAsTheySayAndAValuePastALimitIsHeld() {
        Document document = with(Scripts.EMPTY, "e", """
                uniform int rounds = 3;
                #pragma image sum scale=0.5 format=rgba32f paired
                #pragma image bytes size=2x1 format=rgba8
                #pragma pass add reads=sum writes=sum iterations=rounds
                void add() { outSum = texture(sum, vUv) + float(uIteration + 1); }
                #pragma pass cut writes=bytes
                void cut() { outBytes = vec4(7.0); }
                void main() { outColor = vec4(texture(sum, vUv).r, textureSize(sum, 0).x, texture(bytes, vUv).r, 255.0) / 255.0; }
                """);
        assertThat(Pictures.middle(picture(document))).isEqualTo(Rgb.of(6, 120, 1));
        assertThat(Pictures.middle(picture(document, "set shaders.e.rounds=4"))).isEqualTo(Rgb.of(10, 120, 1));
        assertThat(Pictures.middle(picture(document, "set shaders.e.rounds=-1")))
                .isEqualTo(Rgb.of(0, 120, 1));
        assertThat(WARNINGS.all).containsExactly("e: iterations=rounds must be from 0 to 256, and is held to that");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "reads=uScene | \"\"               | e.frag:4: error: 'fill' uses 'uScene'",
                "reads=uScene | reads=uScene,copy  | e.frag:3: error: 'copy' is both an input and an output",
                "void main    | uniform vec3 uTime; void main | e.frag:5: error: 'uTime' is a float, not a vec3",
                ".bgra        | .bgra * missing    | e.frag:4: error: `missing' undeclared"
            })
    void aMistakeIsRefusedByNameWhileTheViewportKeepsItsPicture(String right, String wrong, String message) {
        Document good = with(Scripts.document(Scripts.BLOCK), "e", COPY);
        Document bad =
                Scripts.on(good, Scripts.source("e", "e.frag", "#include <post_h>\n" + COPY.replace(right, wrong)));
        Picture before = picture(RenderRequest.of(good, SIZE, ViewMode.FINAL).at(new FrameTime(0, true)));
        assertThat(Pictures.middle(before).channel(2))
                .isGreaterThan(Pictures.middle(before).channel(0));
        assertThat(Pictures.changed(
                        before,
                        picture(RenderRequest.of(bad, SIZE, ViewMode.FINAL).at(new FrameTime(0, true))),
                        0))
                .isZero();
        assertThatThrownBy(() -> picture(bad)).hasMessageStartingWith(message);
    }

    private long opaquePixels(Document document) {
        Picture picture = picture(RenderRequest.of(document, ODD, ViewMode.FINAL));
        return IntStream.range(0, ODD.pixels())
                .filter(i -> picture.argb(i % ODD.width(), i / ODD.width()) >>> 24 == 255)
                .count();
    }

    private static Document with(Document document, String name, String source) {
        return Scripts.withShader(document, ShaderRole.EFFECT, name, "#include <post_h>\n" + source);
    }
}
