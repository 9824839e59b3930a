package facet.app.code;

import facet.model.shader.LibraryIndex;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The words of the language and of the dialects that Facet runs. */
final class Glsl {
    static final Set<String> KEYWORDS = words("""
            break case const continue default discard do else false flat for highp if in inout layout lowp mediump out
            precision return smooth struct switch true uniform varying while""");

    static final Set<String> TYPES = words("""
            bool bvec2 bvec3 bvec4 float int ivec2 ivec3 ivec4 mat2 mat3 mat4 sampler2D uint uvec2 uvec3 uvec4 vec2 vec3 vec4 void""");

    static final Set<String> BUILT_INS = words("""
            abs acos all any asin atan ceil clamp cos cosh cross dFdx dFdy degrees determinant distance dot equal exp exp2
            faceforward floor fract fwidth gl_FragCoord gl_FrontFacing greaterThan inverse inversesqrt isnan length lessThan log
            log2 max min mix mod normalize pow radians reflect refract round sign sin sinh smoothstep sqrt step tan tanh
            texelFetch texture textureLod textureSize transpose trunc""");

    static final Set<String> SHADERTOY = words(
            "iChannel0 iChannel1 iChannel2 iChannel3 iChannelResolution iDate iFrame iMouse iResolution iTime iTimeDelta");

    static final Set<String> ISF = words("""
            DATE FRAMEINDEX IMG_NORM_PIXEL IMG_PIXEL IMG_SIZE IMG_THIS_NORM_PIXEL IMG_THIS_PIXEL PASSINDEX RENDERSIZE TIME
            TIMEDELTA gl_FragColor isf_FragNormCoord""");

    /** What the include library declares, by name. */
    static final Map<String, LibraryIndex.Symbol> LIBRARY = LibraryIndex.ALL.stream()
            .flatMap(include -> include.symbols().stream())
            .collect(Collectors.toUnmodifiableMap(
                    LibraryIndex.Symbol::name, symbol -> symbol, (first, second) -> first));

    private Glsl() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
