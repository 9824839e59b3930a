package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.shader.Gallery;
import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.CountedLoops;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.RelaxedGlsl;
import facet.model.shader.glsl.SourceLine;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import facet.render.frame.PictureLayer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Cli;
import facet.testing.Glslang;
import facet.testing.LookFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL33C;

/** Passes the programs that ship through the reference compiler. A new file or define fails here until a program has it. */
class BuiltInProgramsTest extends RendererTestBase {
    private static final Size TINY = new Size(32, 24);
    private static final Pattern CONDITION = Pattern.compile("^#\\s*(?:if|ifdef|ifndef|elif) (.*)");
    private static final Pattern DEFINE = Pattern.compile("^#define (\\w+)");

    /** Facet's defines. The driver's start with GL_ or two underscores. */
    private static final Pattern FLAG = Pattern.compile("\\b(?!GL_)[A-Z]\\w+");

    /** Lines that do not reach the driver as they were written. */
    private static final Pattern REWRITTEN = Pattern.compile("#include|#pragma|LOOP_INDEX|NUM_|\\b(for|while|main)\\b");

    /** Each is added to those before it. The files are a picture, a panorama, a colour table and a model. */
    private static final String SCENES = """
            set view.yaw=30
            set sky.background=color post.tonemap.mode=aces post.antialias.mode=smaa post.tonemap.encoding=gamma
            set sky.background=transparent post.tonemap.mode=reinhard post.toon.enabled=true post.grade.enabled=true
            voxel.box from=2,1,14 to=4,3,16 color=#ffd080; voxel.box from=14,1,12 to=17,5,13 color=#80d0ff
            set palette.82.emission=1.5 palette.83.transparency=0.6 sky.background=sky post.tonemap.mode=uncharted2
            add.light kind=point position=3,9,3 shadows=false; set post.tonemap.mode=curve post.tonemap.blackBackground=true
            set sky.file="%2$s" post.grade.table="%3$s" shadows.pcfRadius=3 post.tonemap.enabled=false ground.shadowOnly=true
            add.light kind=spot position=16,12,20 target=10,1,8 shadows=true; add.light kind=directional shadows=true
            add.primitive name=A position=9,3,9; add.testRig name=R position=5,1,5; set nodes.A.material.fog=false
            set nodes.A.material.texture="%1$s" nodes.A.material.normalMap="%1$s" nodes.A.material.surfaceMap="%1$s"
            set nodes.A.material.occlusionMap="%1$s" nodes.A.material.glowMap="%1$s" nodes.A.material.alpha=cutout
            set nodes.A.material.flatShading=true nodes.A.material.showBacks=true nodes.A.material.showWeights=true
            add.primitive name=B position=7,3,9; set nodes.B.material.alpha=blend
            add.primitive name=C position=5,3,9; set nodes.C.material.transparency=0.5
            add.gpuEmitter position=9,5,9 count=9 lit=true; add.sprite shape=picture picture="%1$s" fill=0.5 position=9,5,9
            add.sprite shape=disc; add.sprite shape=bar; add.sprite shape=ring; add.sprite shape=spark
            add.sprite shape=star; add.sprite shape=triangle; add.sprite shape=diamond; add.sprite shape=beam
            set sky.background=transparent post.tonemap.enabled=true
            set fog.enabled=true post.shafts.enabled=true post.dof.enabled=true post.dof.stages=3 post.dof.blurSize=3
            set post.motionBlur.enabled=true post.edge.enabled=true post.edge.colorEdges=true post.vignette.enabled=true
            node.select nodes=Model; add.reference file="%4$s"; node.select nodes=Model; frame.add; voxel.box from=0,1,0 to=1,1,1; voxel.brush at=3,0,3 mode=select
            set symmetry.x=true overlay.grid.enabled=true overlay.markers.enabled=true
            """;

    private static final String MESH_FLAGS =
            "IS_MESH FACET_SKINNED FACET_IN_LIGHT FACET_CUTOUT FACET_HAS_TEXTURE FACET_HAS_NORMAL_MAP";
    private static final String LIGHT_FLAGS = "HAS_PANORAMA WIDE_SHADOW_FILTER";
    private static final String FORWARD_FLAGS = "IS_FORWARD HAS_SHADOW_MAP HAS_LAMPS HAS_LAMP_SHADOWS";

    /** Each has its sources by their stages. */
    private final Set<Map<String, String>> programs = new HashSet<>();

    /** The messages name the sources, which are kept here after a failure. */
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void everyFileAndEveryDefinePassesTheReferenceCompiler() throws IOException {
        addRenderersPrograms();
        usersShaders().forEach(this::addVariants);
        ProgramSource packing = ProgramSource.of(
                effect("void mainImage(out vec4 O, vec2 I) { for (;;) if (packHalf2x16(I) > 0u) break; }"), Map.of());
        List.of(false, true).forEach(hasGlsl400 -> add(Map.of("frag", RelaxedGlsl.of(packing.fragment(), hasGlsl400))));
        assertThat(programs.parallelStream()
                        .map(stages -> Glslang.errorsIn(stages, folder))
                        .distinct())
                .containsExactly("");

        Set<String> sent = programs.stream()
                .flatMap(stages -> stages.values().stream())
                .flatMap(String::lines)
                .map(String::strip)
                .collect(Collectors.toSet());
        Set<String> defined =
                sent.stream().flatMap(line -> found(DEFINE, 1, line)).collect(Collectors.toSet());
        List<SourceLine> shipped = shippedLines();
        assertThat(shipped.stream()
                        .filter(line -> !sent.contains(line.text())
                                && !REWRITTEN.matcher(line.text()).find())
                        .map(SourceLine::file)
                        .distinct())
                .as("files that no program has")
                .isEmpty();
        assertThat(shipped.stream()
                        .flatMap(line -> found(CONDITION, 1, line.text()))
                        .flatMap(condition -> found(FLAG, 0, condition))
                        .filter(flag -> !defined.contains(flag)))
                .as("defines that no program has")
                .isEmpty();
    }

    /** Only the passes know their inputs and flags, so this draws, and asks the driver what it was given. */
    private void addRenderersPrograms() {
        // Under a query that nothing passed, draws are dropped before the software driver makes machine code for them.
        int nothing = GL33C.glGenQueries();
        GL33C.glBeginQuery(GL33C.GL_SAMPLES_PASSED, nothing);
        GL33C.glEndQuery(GL33C.GL_SAMPLES_PASSED);
        GL33C.glBeginConditionalRender(nothing, GL33C.GL_QUERY_WAIT);
        Document scene = CORNER;
        Object[] files = Stream.of(
                        Project.ROOT.resolve("ui-fxml/src/main/resources/facet/ui/gallery/wood.png"),
                        LookFiles.sample("hdr"),
                        LookFiles.sample("cube"),
                        Cli.blockIn(folder))
                .map(file -> file.toString().replace('\\', '/'))
                .toArray();
        for (String lines : SCENES.formatted(files).split("\n", 0)) {
            scene = Scripts.on(scene, lines.split("; ", 0));
            draw(scene, ViewMode.FINAL);
        }
        for (ViewMode view : ViewMode.values()) {
            draw(scene, view);
        }
        TracedBaker.lightAt(renderer, scene, new float[] {0, 9, 0, 0, 1, 0}, Monitor.NONE);
        for (PictureLayer layer : PictureLayer.values()) {
            work(RenderRequest.of(scene, TINY, ViewMode.FINAL).as(layer));
        }
        Document shaded = Scripts.withShader(scene, ShaderRole.EFFECT, "isf", "/*{}*/ void main() {}");
        shaded = Scripts.withShader(shaded, ShaderRole.MATERIAL, "m", Scripts.material("", "outGradient = 1.0;"));
        draw(
                Scripts.on(
                        shaded,
                        "shader.new template=fog",
                        "shader.new template=outline",
                        "set nodes.Model.shader=\"\"",
                        "shader.assign shader=m entry=82"),
                ViewMode.FINAL);
        drawTraced(scene, shaded);
        Document moved =
                Scripts.on(scene, "set nodes.R.position=6,1,5 nodes.Model.position=1,0,0", "node.select nodes=A");
        work(RenderRequest.withOverlays(moved, TINY, ViewMode.FINAL)
                .after(RenderRequest.of(scene, TINY, ViewMode.FINAL)));
        RenderRequest plain = RenderRequest.withOverlays(scene, TINY, ViewMode.FINAL);
        EditorOverlays overlays =
                new EditorOverlays(Mask.of(List.of(new Cell(3, 0, 3))), new Matrix4d(), Optional.empty(), true);
        work(RenderRequest.of(plain.scene(), plain.camera(), TINY, plain.view()).with(overlays));
        Document guided = Scripts.on(from(StandardView.FRONT, CORNER), "add.guide picture=\"" + files[0] + "\"");
        work(RenderRequest.withOverlays(guided, TINY, ViewMode.MODELLING).with(overlays));
        GL33C.glEndConditionalRender();

        // Mesa numbers programs and their shaders together, from 1.
        for (int program = 1; program <= 3 * renderer.gpu().programCount(); program++) {
            if (GL33C.glIsProgram(program)) {
                int[] shaders = new int[2];
                GL33C.glGetAttachedShaders(program, null, shaders);
                programs.add(Arrays.stream(shaders)
                        .boxed()
                        .collect(Collectors.toMap(
                                shader -> GL33C.glGetShaderi(shader, GL33C.GL_SHADER_TYPE) == GL33C.GL_VERTEX_SHADER
                                        ? "vert"
                                        : "frag",
                                GL33C::glGetShaderSource)));
            }
        }
    }

    /** Between them these have every feature of the tracer. */
    private void drawTraced(Document scene, Document shaded) {
        String traced = "set render.engine=traced voxels.grid=0.1";
        Document painted = Scripts.on(CORNER, traced, "voxel.face at=0,0,0 side=+y entry=2");
        renderer.picture(RenderRequest.of(painted, TINY, ViewMode.FINAL), 5, Monitor.NONE);
        draw(Scripts.on(scene, traced, "set palette.83.medium=cloud"), ViewMode.FINAL);
        draw(
                Scripts.on(
                        Scripts.withShader(
                                shaded, ShaderRole.MATERIAL, "cut", Scripts.material("", "if (vPos.x > 4.0) discard;")),
                        traced,
                        "set sky.file=\"\""),
                ViewMode.FINAL);
        renderer.gpu().use("passes/fullscreen.vert", "passes/overlay/patch.frag", Map.of(), BuiltInShaders.LIBRARY);
    }

    /** In motion, and with two samples. */
    private void draw(Document scene, ViewMode view) {
        RenderRequest before = RenderRequest.of(scene.withView(scene.view().orbited(8, 0)), TINY, view);
        renderer.picture(RenderRequest.of(scene, TINY, view).after(before), 2, Monitor.NONE);
    }

    /** The gallery, the templates, the stand-ins, and a shader for what those do not use. */
    private static Stream<ShaderCode> usersShaders() {
        String modules = BuiltInShaders.LIBRARY.list(BuiltInShaders.MODULES).stream()
                .map(path -> "#include <" + BuiltInShaders.LIBRARY.file(path).stem() + ">\n")
                .collect(Collectors.joining());
        String marching =
                Gallery.get("raymarched").copyAs("m").mainFile().text().replace("_obj>", "_world>");
        return Stream.concat(
                Gallery.ALL.stream().map(item -> item.copyAs("m")),
                Stream.of(
                        material(BuiltInShaders.LIBRARY
                                .file("materials/broken.frag")
                                .text()),
                        material(marching),
                        material(Scripts.material("#pragma transparent\n" + modules, "outSSN = outGradient = 1.0;"))
                                .withText(
                                        "m.vert",
                                        Gallery.vertexTemplate()
                                                .replace(
                                                        "#include <vert_out>",
                                                        "for (int i = 0; i < 2; i++) {}\n#include <vert_out>")),
                        effect(Gallery.get("compute")
                                .copyAs("m")
                                .mainFile()
                                .text()
                                .replace("void count() {", "void count() { barrier();")),
                        effect(BuiltInShaders.LIBRARY
                                .file("passes/effect/broken.frag")
                                .text()),
                        effect("void mainImage(out vec4 O, vec2 I) { O = texture(iChannel0, iMouse.xy); }")));
    }

    private static ShaderCode material(String source) {
        return ShaderCode.of(ShaderRole.MATERIAL, "m.frag", source);
    }

    private static ShaderCode effect(String source) {
        return ShaderCode.of(ShaderRole.EFFECT, "e.frag", source);
    }

    private void addVariants(ShaderCode code) {
        String lit = (code.reflection().has(ShaderTrait.READS_LIGHT) ? LIGHT_FLAGS : "")
                + (code.reflection().has(ShaderTrait.TRANSPARENT) ? " " + FORWARD_FLAGS : "");
        for (String flags : List.of("", lit, code.role() == ShaderRole.MATERIAL ? lit + " " + MESH_FLAGS : "")) {
            ProgramSource stages =
                    ProgramSource.of(code, found(FLAG, 0, flags).collect(Collectors.toMap(flag -> flag, flag -> "1")));
            add(Map.of("vert", stages.vertex(), "frag", stages.fragment()));
        }
        code.reflection()
                .passes()
                .all()
                .forEach(pass -> add(
                        pass.group().isPresent()
                                ? Map.of("comp", ProgramSource.ofPass(code, pass))
                                : Map.of(
                                        "vert",
                                        ProgramSource.coveringVertex(),
                                        "frag",
                                        ProgramSource.ofPass(code, pass))));
    }

    /** Loops report through storage on OpenGL 4.3, and are probed on 3.3 and 4.1, which have no compute stage. */
    private void add(Map<String, ExpandedShader> stages) {
        boolean loops = stages.values().stream().anyMatch(CountedLoops::areIn);
        for (boolean storage : List.of(true, stages.containsKey("comp"))) {
            Map<String, String> sources = new HashMap<>();
            stages.forEach((kind, stage) -> sources.put(
                    kind,
                    (loops && (kind.equals("frag") || CountedLoops.areIn(stage))
                                    ? new CountedLoops().counting(stage, storage)
                                    : stage)
                            .text()));
            programs.add(sources);
        }
    }

    private static List<SourceLine> shippedLines() throws IOException {
        Path root = Project.ROOT.resolve("shaders/src/main/resources/facet/shaders");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .flatMap(file ->
                            BuiltInShaders.LIBRARY
                                    .file(root.relativize(file).toString().replace('\\', '/'))
                                    .lines()
                                    .stream())
                    .map(line -> line.withText(line.text().strip()))
                    .toList();
        }
    }

    private static Stream<String> found(Pattern pattern, int group, String text) {
        return pattern.matcher(text).results().map(match -> match.group(group));
    }
}
