package facet.app.feature.shader.code;

import facet.model.shader.glsl.LibraryIndex;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern NAME = Pattern.compile("(\\w++)(\\s*\\()?");

    private Glsl() {}

    /** The library's name at a column, or else the innermost of its functions whose arguments hold that column. */
    static Optional<LibraryIndex.Symbol> symbolAt(String line, int column) {
        Optional<LibraryIndex.Symbol> found = Optional.empty();
        Matcher name = NAME.matcher(line);
        while (name.find() && name.start() <= column) {
            LibraryIndex.Symbol symbol = LIBRARY.get(name.group(1));
            if (symbol != null
                    && (column <= name.end(1) || (name.group(2) != null && staysOpen(line, name.end(), column)))) {
                found = Optional.of(symbol);
            }
        }
        return found;
    }

    private static boolean staysOpen(String line, int from, int to) {
        int depth = 1;
        for (int i = from; i < Math.min(to, line.length()) && depth > 0; i++) {
            depth += line.charAt(i) == '(' ? 1 : line.charAt(i) == ')' ? -1 : 0;
        }
        return depth > 0;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
