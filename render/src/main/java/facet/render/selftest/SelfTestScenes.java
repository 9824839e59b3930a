package facet.render.selftest;

import facet.model.base.Blob;
import facet.model.base.Lists;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.Reference;
import facet.model.document.SceneNode;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import facet.render.frame.PictureLayer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Compute;
import facet.render.gl.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Between them these run every pass. Each effect is set far stronger than usual, so that a fault in it shows. */
public final class SelfTestScenes {
    private static final String YARD = """
            voxel.box from=0,0,0 to=23,0,23 color=#c8c0b0
            voxel.box from=2,1,2 to=15,11,4 color=#d85a3c
            voxel.box from=6,1,2 to=10,7,4 mode=erase
            voxel.sphere from=14,1,9 to=22,9,17 color=#3c8cd8
            voxel.box from=3,1,13 to=8,5,18 color=#e8c840
            set shadows.mapSize=512 view.fit=false view.target=12,3,12 view.distance=58 view.pitch=-30
            """;
    private static final String NIGHT = "set sun.enabled=false sky.intensity=0.05\n";
    private static final String GLOWING = """
            set palette.1.color=#40ff90 palette.1.emission=5
            voxel.box from=10,1,19 to=13,3,21 entry=1
            """;
    private static final String GLASS = """
            add.primitive shape=cube name=Pane position=14,6,21 size=12,9,1 color=#80d0ff
            set nodes.Pane.material.transparency=0.8 nodes.Pane.material.roughness=0.3
            """;

    /** It needs OpenGL 4.3. */
    private static final SelfTestScene COMPUTE = plain("compute", "Compute passes and storage buffers", YARD + """
            set sun.intensity=0.4 sky.intensity=0.2
            shader.new template=compute name=Levels
            set shaders.Levels.amount=1
            """);

    public static final List<SelfTestScene> ALL = List.of(
            plain("daylight", "Voxels, the sun's shadows and ambient occlusion", YARD + """
                    set post.ssao.strength=3 post.ssao.reach=0.5 sun.azimuth=-70 sun.elevation=30
                    """),
            plain("lamps", "Light objects, their shadows, glowing voxels and bloom", YARD + NIGHT + GLOWING + """
                    add.light kind=point name=Lamp position=11,6,9 color=#ff9040 radius=20 shadows=true
                    add.light kind=spot position=22,22,26 target=18,4,13 color=#ffffff intensity=2
                    add.light kind=directional position=-9,9,9 target=0,0,0 color=#4060ff intensity=0.7
                    set post.bloom.strength=2
                    """),
            plain("glass", "Glass, blended materials and reflections", YARD + GLASS + """
                    add.primitive shape=sphere name=Bubble position=5,9,15 size=8,8,8 color=#ff40c0
                    set nodes.Bubble.material.alpha=blend nodes.Bubble.material.opacity=0.7
                    set ground.roughness=0 ground.color=#202020 post.ssr.intensity=1.5 view.distance=80 view.pitch=-16
                    """),
            plain("air", "Fog and shafts of light", YARD + """
                    add.light kind=spot position=26,24,22 target=10,0,12 color=#ff60ff intensity=2
                    set fog.enabled=true fog.density=2 fog.color=#305070 sun.intensity=0.5 sky.intensity=0.2
                    set post.shafts.enabled=true post.shafts.spots=4
                    """),
            new SelfTestScene(
                    "lens",
                    "Depth of field, motion blur, grading and the vignette",
                    YARD + """
                    set post.dof.enabled=true post.dof.blurSize=2 post.dof.focusRange=0.15
                    set post.motionBlur.enabled=true post.motionBlur.shutter=1 post.antialias.mode=smaa
                    set post.grade.enabled=true post.grade.temperature=-1 post.vignette.enabled=true post.vignette.strength=1
                    """,
                    1,
                    document -> List.of(turning(document, SelfTestScene.SIZE, ViewMode.FINAL))),
            new SelfTestScene(
                    "samples", "Averaged samples, toon shading and edges", YARD + """
                    set post.toon.enabled=true post.toon.levels=2 post.edge.enabled=true post.edge.thickness=3
                    set post.tonemap.blackBackground=true ground.enabled=false
                    """, 6, SelfTestScenes::whole),
            plain(
                    "meshes",
                    "Textures, instances and a skeleton",
                    """
                    add.primitive shape=torus name=Ring position=-3,3,0 rotation=60,0,0 size=6,2,6
                    set nodes.Ring.pattern.kind=noise nodes.Ring.pattern.low=#102080 nodes.Ring.pattern.high=#ffe080
                    add.testRig name=Rig position=3,0,0 radius=1
                    set nodes.Rig.bones.child.rotation=0,0,50 shadows.mapSize=512
                    voxel.box from=-4,0,9 to=-4,1,9 color=#e04040
                    """ + "node.duplicate linked=true\nnode.move by=1,0,-1\n".repeat(9)),
            plain("particles", "Particles, and a glow over a transparent background", YARD + GLOWING + GLASS + """
                    add.emitter preset=fire name=Fire running=true interval=0.05 position=3,6,19 scale=2,2,2
                    add.gpuEmitter name=Sparks count=2000 size=1 position=18,10,12 color=#ff40ff
                    set time.seconds=1 sky.background=transparent ground.enabled=false post.bloom.strength=2
                    """),
            plain("shaders", "A generator, materials with loops, and effects", YARD + """
                    shader.new template=brick
                    shader.assign shader=Brick
                    add.model name=Tree
                    shader.new template=gyroid
                    voxel.generate generator=Gyroid from=9,1,17 to=18,10,26
                    shader.new template=fog name=Mist
                    shader.new template=outline name=Ink
                    set shaders.Mist.mist=#a020ff shaders.Ink.width=1.5 chain.Mist.stage=before chain.Ink.stage=after
                    """),
            plain("simulation", "A material that keeps its state in float textures", YARD + """
                    shader.new template=life
                    shader.assign shader=Life
                    set time.seconds=0.5
                    """),
            COMPUTE,
            new SelfTestScene(
                    "overlays",
                    "The modelling look, guides, selection and ghosts",
                    YARD + """
                    node.duplicate
                    node.rename name=Guide
                    node.move by=-26,0,0
                    node.activate node=Model
                    frame.add
                    voxel.sphere from=14,1,9 to=22,9,17 mode=erase
                    voxel.box from=2,8,2 to=15,11,4 mode=select
                    voxel.mirror axes=x center=12,0,0
                    node.select nodes=Model
                    set overlay.boundary.enabled=true overlay.boundary.width=0.2
                    set overlay.markers.enabled=true overlay.onion.alpha=0.8 view.distance=75
                    """,
                    1,
                    SelfTestScenes::editing),
            views("channels", "The debug views of surfaces", view -> !view.isLit()),
            views("workings", "The debug views of effects", ViewMode::isLit),
            new SelfTestScene(
                    "traced",
                    "Traced light on voxels, meshes and glass, and its denoiser",
                    YARD + NIGHT + GLOWING + GLASS + """
                    set render.engine=traced sun.enabled=true sun.intensity=0.5 sun.azimuth=-70 lights.glow=4 post.bloom.enabled=false
                    set nodes.Pane.material.roughness=0
                    """,
                    8,
                    SelfTestScenes::whole),
            new SelfTestScene("layers", "The layers of an OpenEXR picture", YARD + GLASS, 1, SelfTestScenes::layers));

    private SelfTestScenes() {}

    /** Those that the driver has the means for. For a GL thread. */
    public static List<SelfTestScene> drawable() {
        return ALL.stream()
                .filter(scene -> !scene.equals(COMPUTE) || Compute.isAvailable())
                .toList();
    }

    private static SelfTestScene plain(String name, String summary, String script) {
        return new SelfTestScene(name, summary, script, 1, SelfTestScenes::whole);
    }

    private static SelfTestScene views(String name, String summary, Predicate<ViewMode> wanted) {
        List<ViewMode> views = Arrays.stream(ViewMode.values()).filter(wanted).toList();
        Size tile = new Size(SelfTestScene.SIZE.width() / 4, SelfTestScene.SIZE.height() / ((views.size() + 3) / 4));
        String script = YARD + GLOWING + GLASS + "set ground.roughness=0 post.dof.blurSize=3";
        return new SelfTestScene(
                name,
                summary,
                script,
                1,
                document -> views.stream()
                        .map(view -> turning(document, tile, view))
                        .toList());
    }

    private static List<RenderRequest> whole(Document document) {
        return List.of(RenderRequest.of(document, SelfTestScene.SIZE, ViewMode.FINAL));
    }

    private static List<RenderRequest> layers(Document document) {
        RenderRequest request = RenderRequest.of(document, SelfTestScene.SIZE.scaled(0.5), ViewMode.FINAL);
        return Stream.of(PictureLayer.LIGHT, PictureLayer.ALBEDO, PictureLayer.NORMAL)
                .map(request::as)
                .toList();
    }

    private static RenderRequest turning(Document document, Size size, ViewMode view) {
        RenderRequest request = RenderRequest.of(document, size, view);
        return request.after(request.seenFrom(request.camera().viewpoint().orbited(25, 0)));
    }

    /** With a tool in hand, and the second object as a reference. */
    private static List<RenderRequest> editing(Document document) {
        Document guided = document.withNodes(Lists.append(document.nodes(), guideIn(document)))
                .withNode(document.nodes().get(1).plus(new Reference()));
        RenderRequest request = RenderRequest.withOverlays(guided, SelfTestScene.SIZE, ViewMode.MODELLING);
        Mask hover = Mask.box(CellBox.between(new Cell(12, 1, 19), new Cell(20, 4, 22)));
        EditorOverlays overlays = new EditorOverlays(hover, new Matrix4d(), Optional.of(new Rgb(0x40e070)), true);
        return List.of(request.with(overlays));
    }

    /** A script could only read its picture from a file. */
    private static SceneNode guideIn(Document document) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            new Picture(2, 2, new int[] {0xffff40c0, 0, 0xffffffff, 0xff40c0ff}).writePng(png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ParamValues values = GuidePicture.SCHEMA.defaults().with(GuidePicture.SIZE, 14.0);
        return SceneNode.named(
                        document.nextNodeId(), "Picture", new GuidePicture(values, new Blob(png.toByteArray()), 2, 2))
                .with(SceneNode.POSITION, new Vec3(22, 8, 0));
    }
}
