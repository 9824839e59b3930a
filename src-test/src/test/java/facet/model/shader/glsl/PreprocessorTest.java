package facet.model.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
    private final Map<String, ShaderFile> files = new HashMap<>();

    private final ShaderLibrary library = new ShaderLibrary() {
        @Override
        public Optional<ShaderFile> named(String name) {
            return Optional.ofNullable(files.get(name));
        }

        @Override
        public Optional<ShaderFile> beside(ShaderFile file, String path) {
            return named(path);
        }
    };

    @Test
    void aModuleGoesInOnceWithWhatItNeedsAndAPartEveryTime() {
        add("base", "BASE", true);
        add("module", "#include <base>\nMODULE", true);
        add("part", "PART", false);
        assertThat(words("#include <module>\n#include <base>\n#include <part>\n # include <module>\n#include \"part\""))
                .isEqualTo("BASE MODULE PART PART");
    }

    @Test
    void theVersionComesFirstThenTheDefines() {
        String text = Preprocessor.expand(
                        new ShaderFile("main", "#version 300 es\nprecision highp float;\nBODY", false),
                        Map.of("FOG", "1"),
                        library)
                .text();
        assertThat(text.lines().filter(line -> !line.isBlank()))
                .containsExactly("#version 330 core", "#define FOG 1", "BODY");
    }

    @Test
    void directivesInCommentsAreIgnored() {
        assertThat(words("// #include <gone>\nA /* \n#include <gone>\n#pragma loop_end\n */ B"))
                .isEqualTo("A B");
    }

    @Test
    void commentsEndWhereACompilerEndsThemAndLinesKeepTheirNumbers() {
        String source = "#define A 1 /* one\n two */+ 2\n// off \\\nstill off\n#include \"a//b\"\n"
                + Character.toString(0x200b) + "B";
        assertThat(new ShaderFile("main", source, false).lines())
                .map(line -> line.text().strip())
                .containsExactly("#define A 1  + 2", "", "", "", "#include \"a//b\"", "B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uint a, b = f(1, 2), c;             | uint a = uint(0), b = f(1, 2), c = uint(0);",
                "#define V vec3~V p;                 | #define V vec3~V p = V(0);",
                "const int N = 2; int a[N], b[M];    | const int N = 2; int a[N] = int[](int(0), int(0)), b[M];",
                "struct S { int a; vec2 b; }; S s;   | struct S { int a; vec2 b; }; S s = S(int(0), vec2(0));",
                "void f(out int a, int b) { }        | void f(out int a, int b) { a = int(0); }",
                "void f() { for (int i; i < 2;) {} } | void f() { for (int i = int(0); i < 2;) {} }",
                "{ void f(out int a) { }             | { void f(out int a) { a = int(0); }",
                "struct { float a; } s;              | ",
                "in Block { float a; };              | ",
                "#define D y = 1.~float D;           | ",
                "#define S mix(~float a = S x, y, z); | "
            })
    void importedVariablesStartAtZeroWhereThatIsSafe(String source, @Nullable String expected) {
        ExpandedShader shader = new ExpandedShader(new ShaderFile("main", source.replace('~', '\n'), false).lines());
        assertThat(ZeroedVariables.in(shader).text().strip().replace('\n', '~'))
                .isEqualTo(expected == null ? source : expected);
    }

    @Test
    void theOverloadsThatMesaListsAreNoErrorsOfTheirOwn() {
        assertThat(new ExpandedShader(new ShaderFile("main", "f(1);", false).lines())
                        .diagnose("0:1(4): error: no match; candidates are:\n0:1(4): error:    void f()", true))
                .map(Diagnostic::toString)
                .containsExactly("main:1: error: no match");
    }

    @Test
    void loopsUnrollWithinIdentifiersAndByLightCounts() {
        assertThat(
                        words(
                                "#pragma loop_start NUM_LIGHT_DIR\nlayer_LOOP_INDEX\n#pragma loop_end\n#pragma loop_start NUM_LIGHT_SPOT\nNEVER\n#pragma loop_end"))
                .isEqualTo("layer_0 layer_1");
    }

    @Test
    void aCycleOrAnUnknownNameShowsTheChain() {
        add("a", "\n#include <b>", true);
        add("b", "#include <a>", true);
        add("c", "#include <gone>", true);
        assertThatThrownBy(() -> words("#include <a>"))
                .hasMessage("b:1: error: includes form a cycle: main → a → b → a");
        assertThatThrownBy(() -> words("#include <c>"))
                .hasMessage("c:1: error: cannot find the include 'gone' (in main → c)");
        assertThatThrownBy(() -> words("\n#pragma loop_start 2"))
                .hasMessage("main:2: error: loop_start has no loop_end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:%d(12): error: oops", "0(%d) : error C1008: oops", "ERROR: 0:%d: oops"})
    void eachVendorsMessageIsMappedThroughIncludesAndLoops(String format) {
        add("inner", "/*\n\n*/\n\n#pragma loop_start 3\n\nFAULT_LOOP_INDEX\n#pragma loop_end", false);
        ExpandedShader shader =
                Preprocessor.expand(new ShaderFile("main", "\n#include \"inner\"", false), Map.of("A", "1"), library);
        int line = shader.text().lines().toList().indexOf("FAULT_2") + 1;
        assertThat(shader.diagnose(String.format(Locale.ROOT, format, line), true))
                .map(Diagnostic::toString)
                .containsExactly("inner:7: error: oops");
    }

    private void add(String name, String text, boolean once) {
        files.put(name, new ShaderFile(name, text, once));
    }

    private String words(String source) {
        String text = Preprocessor.expand(new ShaderFile("main", source, false), Map.of("NUM_LIGHT_DIR", "2"), library)
                .text();
        return text.replace("#version 330 core", "").strip().replaceAll("\\s+", " ");
    }
}
