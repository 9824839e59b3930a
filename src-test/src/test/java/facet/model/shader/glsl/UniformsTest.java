package facet.model.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.param.Param;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderReflection;
import facet.model.shader.ShaderRole;
import facet.testing.Scripts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniformsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "uniform float a;                                        | float  | 0         | any number",
                "uniform highp float a = -.5e1; // @range(-8, 8)         | float  | -5        | -8 to 8",
                "uniform float a = 9.0; // @range(0, 4)                  | float  | 9         | 0 to 9",
                "uniform float a; /* @range(2, TPI / PI + 1., 0.5) */    | float  | 2         | 2 to 3",
                "const float K = 2.; uniform float a = K * (1. + 2.);    | float  | 6         | any number",
                "uniform int a = 3; // @Range(1, 5)                      | int    | 3         | 1 to 5",
                "uniform int a = 1; // @enum(Flat, Two words)            | choice | Two words | Flat, Two words",
                "uniform int a = 5; // @enum(Flat, Bands)                | choice | 5         | Flat, Bands, 5",
                "uniform int a = 123456749; // @range(0, 123456749)      | int    | 123456749 | 0 to 123456749",
                "uniform float a; /* @range(1, 2) */ // Size             | float  | 1         | 1 to 2",
                "uniform float a; // @group(Size)@range(1, 2)            | float  | 1         | 1 to 2",
                "uniform bool a = true;                                  | bool   | true      | ``",
                "uniform vec2 a = vec2(0.5);                             | vec2   | 0.5,0.5   | x,y",
                "uniform vec3 a = normalize(vec3(0, 3, 4));              | vec3   | 0,0.6,0.8 | x,y,z",
                "uniform vec4 a = vec4(vec2(1, 2), 3, 4), b;             | vec4   | 1,2,3,4   | x,y,z,w",
                "uniform vec3 a = vec3(1.0, 0.5, 0.0); // @color         | color  | #ffbc00   | ``",
                "uniform vec4 a = vec4(1, 0, 0, 0.5); // @colour         | rgba   | #ff000080 | ``",
                "uniform sampler2D a;                                    | image  | ``        | ``"
            })
    void aDeclarationGivesItsControl(String source, String type, String initial, String allowed) {
        ShaderReflection reflection = reflection(source);
        Param<?> param = reflection.schema().param("a");
        assertThat(List.of(
                        param.type().name(), param.defaultText(), param.type().allowed()))
                .containsExactly(type, initial, allowed);
        assertThat(reflection.diagnostics()).isEmpty();
    }

    @Test
    void theRestOfTheCommentIsTheTooltip() {
        Param<?> param = reflection(
                        "uniform float uWaveSpeed = 1.0; // @range(0, 4) @group(Motion) Größe, as me@example says")
                .schema()
                .params()
                .get(0);
        assertThat(List.of(param.label(), param.group(), param.help()))
                .containsExactly("Wave speed", "Motion", "Größe, as me@example says");
    }

    @Test
    void aCommentAfterAUniformMayRunOverLines() {
        Param<?> param = reflection("uniform float a; /* How\n * far @range(3, 4) */")
                .schema()
                .param("a");
        assertThat(List.of(param.help(), param.type().allowed())).containsExactly("How far", "3 to 4");
    }

    @Test
    void whatFacetSuppliesAndWhatIsCommentedOutAreNoParametersButUnrolledOnesAre() {
        assertThat(reflection("""
                #include <uni_box>
                uniform float uTime;
                // uniform float gone;
                #pragma loop_start 2
                uniform float layer_LOOP_INDEX;
                #pragma loop_end
                uniform
                  float split = 1.0,
                  second;""").schema().params())
                .extracting(Param::key)
                .containsExactly("layer_0", "layer_1", "split", "second");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "uniform mat4 a;                    | 'a' gets no control",
                "uniform float a[3];                | 'a' gets no control",
                "uniform float a = f(1.0);          | 'f' is not a known function",
                "uniform float a; // @rnage(0, 1)   | did you mean '@range'?",
                "uniform float a; // @range(1, 0)   | @range needs the least value",
                "uniform float a; // @color         | @color suits a vec3"
            })
    void whatIsPassedOverIsSaidAtItsLine(String source, String message) {
        assertThat(reflection(source).diagnostics())
                .singleElement()
                .asString()
                .startsWith("m.frag:2: warning: ")
                .contains(message);
    }

    @Test
    void valuesOutliveEditsOfTheSource() {
        Document tuned = Scripts.on(
                Scripts.withShader(
                        Document.EMPTY,
                        ShaderRole.MATERIAL,
                        "m",
                        Scripts.material("uniform float a, b = 1., c, d;", "")),
                "set shaders.m.a=7 shaders.m.c=3 shaders.m.d=2");
        Document edited = Scripts.on(
                tuned,
                Scripts.source("m", "m.frag", "half typed"),
                Scripts.source(
                        "m",
                        "m.frag",
                        Scripts.material(
                                "uniform float a, b = 5.;\nuniform float c; // @range(0, 2)\nuniform vec2 d;", "")));
        assertThat(edited.shaders().get("m").snapshot()).isEqualTo(Map.of("a", "7", "b", "5", "c", "2", "d", "0,0"));
    }

    private static ShaderReflection reflection(String declarations) {
        return ShaderCode.of(ShaderRole.MATERIAL, "m.frag", Scripts.material(declarations, ""))
                .reflection();
    }
}
