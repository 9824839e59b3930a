package facet.model.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.document.Document;
import facet.model.shader.EffectSlot;
import facet.model.shader.Gallery;
import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.pass.UserPass;
import facet.testing.Scripts;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassDeclarationsTest {
    /** In the sources, a backslash parts the lines, and the first of them is line 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        image a\\pass p writes=a\\void p() { outA = texture(uScene, vUv); } | 4 | 'p' uses 'uScene', but its pragma lacks reads=uScene
        image a\\pass p writes=a\\void p() { outA.r = sceneDistance(vUv); } | 1 | lacks reads=uDepth
        image a\\pass p writes=a\\#define A texture(a, vUv)\\void p() { outA = A; } | 5 | lacks reads=a
        image a\\image b\\pass p writes=a\\pass q writes=b\\void p() { outA = outB; } | 6 | lacks writes=b
        image heat\\pass p reads=haet writes=heat | 3 | 'haet'
        image a\\pass p reads=a writes=a\\void p() {} | 3 | 'a' is both an input and an output of 'p'
        pass p reads=uScene writes=uScene | 2 | 'p' cannot write 'uScene'
        image a\\pass p writes=a\\void p() {} | 3 | 'p' never sets 'outA'
        image a\\pass p writes=a\\void p(int x) {} | 3 | there is no 'void p()'
        image a | 2 | no pass writes 'a'
        image a\\image a | 3 | 'a' is declared twice
        image a sise=4 | 2 | 'sise'
        image a format=rgb | 2 | the format of 'a' must be one of
        image a size=9000 | 2 | size=9000 must be from 1 to 4096
        image a size=side | 2 | 'side' is not a known constant
        uniform vec3 side = vec3(4);\\image a size=side | 3 | size=side has 3 numbers, but needs 1 or 2
        uniform vec2 uTime;\\image a | 2 | 'uTime' is a float, not a vec2
        uniform sampler2D a;\\image a | 3 | 'a' is declared by this pragma
        buffer a count=4 type=vec3 | 2 | the type of 'a' must be one of
        buffer a count=4\\pass p writes=a\\void p() {} | 3 | 'a' is a buffer, so 'p' needs 'compute'
        image a\\pass p compute groupSize=64x64 writes=a | 3 | past the limit of 1024
        image a\\image b scale=0.5\\pass p writes=a,b\\void p() {} | 4 | 'a' and 'b' need the same size
        image a\\image b\\pass p reads=b writes=a\\pass q writes=b\\void p() {} | 4 | 'p' reads 'b' before
        image a\\step p writes=a | 2 | 'a' belongs to the simulation, so it needs a size
        image a size=4\\step p writes=a\\pass q writes=a | 2 | #pragma pass cannot write it
        image a size=4\\step p reads=uScene writes=a\\void p() {} | 3 | 'p' runs before the scene, so it cannot use 'uScene'
        image a size=4\\step p writes=a\\void p() { outA.xy = uResolution; } | 4 | Facet gives 'p' no 'uResolution'
        slot early | 2 | the slot must be linear or display
        """)
    void aMistakeIsRejectedByNameAtItsLine(String lines, int line, String message) {
        assertThatThrownBy(() -> effect(lines).reflection().check())
                .hasMessageStartingWith("e.frag:" + line + ": error:")
                .hasMessageContaining(message);
    }

    @Test
    void groupsAreEightByEightOrSixtyFourAndTheirCountIsRoundedUp() {
        List<UserPass> passes = effect("image a\\buffer b count = 2 * ( 3 + 1 ) TYPE=Vec4\\pass p compute writes=a\\"
                        + "pass q compute writes=b, a\\void p() { outA; }\\void q() { outA; outB; }")
                .reflection()
                .passes()
                .all();
        UserPass.Group image = passes.get(0).group().orElseThrow();
        assertThat(image.covering(1280, 720)).isEqualTo(new UserPass.Group(160, 90));
        assertThat(image.covering(333, 217)).isEqualTo(new UserPass.Group(42, 28));
        assertThat(passes.get(1).group()).contains(new UserPass.Group(64, 1));
    }

    @Test
    void theSlotPlacesANewEffectAndMovesItOnlyWhenItIsEdited() {
        Document added = Scripts.document("shader.new template=passes name=e");
        String source = added.shaders().get("e").code().mainFile().text();
        assertThat(stage(added)).isEqualTo(EffectSlot.Stage.BEFORE);
        assertThat(stage(Scripts.on(
                        added, Scripts.source("e", "e.frag", source.replace("slot linear", "slot display")))))
                .isEqualTo(EffectSlot.Stage.AFTER);
        assertThat(stage(Scripts.on(added, "set chain.e.stage=after", Scripts.source("e", "e.frag", source + "\n"))))
                .isEqualTo(EffectSlot.Stage.AFTER);
    }

    @Test
    void aHalfTypedShaderGivesAnErrorAndNothingWorse() {
        Random random = new Random(1);
        String marks = "(){}[];,= #x0\n";
        int refused = 0;
        for (int run = 0; run < 300; run++) {
            Gallery.Item item =
                    Gallery.get(List.of("compute", "passes", "cloth").get(run % 3));
            StringBuilder text = new StringBuilder(item.copyAs("m").mainFile().text());
            int at = text.indexOf("#pragma") + random.nextInt(text.length() - text.indexOf("#pragma"));
            text.replace(at, at + random.nextInt(20), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            ShaderCode code = ShaderCode.of(item.role(), "m.frag", text.toString());
            try {
                ProgramSource.of(code, Map.of());
                code.reflection().passes().all().forEach(pass -> ProgramSource.ofPass(code, pass));
            } catch (ShaderFailure e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(30, 270);
    }

    private static EffectSlot.Stage stage(Document document) {
        return document.shaders().get("e").settings().get(EffectSlot.STAGE);
    }

    private static ShaderCode effect(String lines) {
        String body = lines.replace('\\', '\n').replaceAll("(?m)^(?=(image|buffer|pass|step|slot) )", "#pragma ");
        return ShaderCode.of(ShaderRole.EFFECT, "e.frag", "#include <post_h>\n" + body + "\nvoid main() {}");
    }
}
