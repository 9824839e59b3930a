package facet.fuzz;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.testing.GltfText;
import facet.testing.Scripts;
import facet.testing.VoxBytes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Small, sound inputs that use much of each format. */
public final class SeedFiles {
    static final String SCRIPT = """
            # Two objects
            voxel.box from=-2,0,0 to=1,1,0 color=#ff0000
            voxel.box from=0,1,0 to=0,1,0 color=#00ff00 mode=face
            add.model name="Inner Île"
            voxel.brush at=33,0,0 color=#0000ff
            set post.bloom.strength=0.75
            """;

    static final String SCENE = """
            {"type": "webg-scene", "version": "1.0", "camera": {"target": [0, 4.5, 0], "distance": 38, "yaw": 24, "pitch": -14},
             "hud": {"guideLines": ["Île", {"text": "two", "y": 4, "color": [1, 0, 0]}]},
             "input": {"bindings": [{"key": "I", "action": "reset-camera"}]},
             "physicsSpace": {"gravity": [0, -9.8, 0], "fixedTimeStepMs": 8},
             "primitives": [
              {"id": "floor", "type": "cube", "args": [16], "transform": {"translation": [0, -10, 0], "scale": [1, 0.5, 1]},
               "physics": {"bodyType": "dynamic", "mass": 2, "collider": {"type": "box", "size": [16, 1, 16]}}},
              {"id": "tip", "type": "cone", "args": [2, 1, 8, {"flipV": true}], "wireframe": true,
               "transform": {"rotation": [0, 0, 0, 1]}, "material": {"shaderParams": {"color": [1, 0, 0, 1], "power": 30}}},
              {"id": "ring", "type": "donut", "args": [2, 0.5, 4, 4]}],
             "models": [{"id": "left", "asset": {"type": "webg-model-asset", "version": "1.0",
              "meshes": [{"id": "m", "geometry": {"positions": [-1, -1, 0, 1, -1, 0, 0, 1, 0], "indices": [0, 1, 2]}}],
              "nodes": [{"id": "n", "mesh": "m"}]}}]}
            """;

    static final String ISF = """
            /*{"ISFVSN": "2", "INPUTS": [
              {"NAME": "inputImage", "TYPE": "image"},
              {"NAME": "kind", "TYPE": "long", "VALUES": [1, 2], "LABELS": ["Île", "b"], "DEFAULT": 2},
              {"NAME": "tint", "TYPE": "color", "DEFAULT": [1, 0, 0.5, 1]},
              {"NAME": "at", "TYPE": "point2D", "MIN": [0, 0], "MAX": [4, 4], "DEFAULT": [1, 2]},
              {"NAME": "on", "TYPE": "bool", "DEFAULT": 1},
              {"NAME": "mixed", "TYPE": "float", "MIN": 0.5, "MAX": 2, "DEFAULT": 1.5}],
             "PASSES": [{"TARGET": "t", "PERSISTENT": true, "WIDTH": "floor($WIDTH / $kind)"}, {}]}*/
            void main() {
                float x, y;
                for (int i = 0; i < 4; i++) { x += mixed; }
                gl_FragColor = IMG_THIS_PIXEL(inputImage) * tint * x;
            }
            """;

    static final String SHADERTOY = """
            #define N 4
            const float K = 2.0 * (1.5 + 0x10);
            uniform vec3 iResolution;
            uniform float gain = K / 70.0; // @range(0, 4, 0.5) @group(Île) How bright
            uniform vec3 tint = vec3(1.0, 0.5, 0.0); // @COLOR
            uniform int kind = 1; // @enum(Flat, Bands)
            uniform ivec2 cells = ivec2(2, 3); // @range(1, 9)
            uniform bool lit = true;
            uniform sampler2D map;
            struct Hit { float t; vec3 n[2]; };
            void mainImage(out vec4 c, in vec2 p) {
                Hit h; float a, b[2];
            #pragma loop_start 2
                a += float(LOOP_INDEX);
            #pragma loop_end
                for (int i = 0; i < N; i++) { b[0] += iMouse.x; }
                c = texture2D(iChannel1, p) * gain * a;
            }
            """;

    static final String OBJ = """
            # A roof
            mtllib roof.mtl
            o Île
            v 0 0 0
            v 1.5 0 0
            v 1.5 1 0
            v 0 1 0
            vt 0 0
            vt 1 1
            vn 0 0 1
            usemtl tile
            f 1/1/1 2/2/1 3/2/1 4/1/1
            """;

    static final String MTL = "newmtl tile\nKd 1 0.5 0\nNs 40\nd 0.5\n";

    public static final String COLLADA = """
            <?xml version="1.0"?>
            <COLLADA version="1.4.1"><library_geometries><geometry id="g"><mesh>
            <source id="p"><float_array id="f" count="9">0 0 0 1 0 0 0 1 0</float_array><technique_common>
            <accessor source="#f" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
            <param name="Z" type="float"/></accessor></technique_common></source>
            <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
            <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
            </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="s">
            <node id="n" name="Roof"><translate>1 2 3</translate><scale>1 1 2</scale><instance_geometry url="#g"/></node>
            </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene></COLLADA>
            """;

    private SeedFiles() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Document voxels() {
        return Scripts.document(SCRIPT);
    }

    /** A skinned triangle with a clip, a material, a lamp and a camera. */
    static byte[] gltf(Path folder) {
        return UserFiles.read(new GltfText()
                .shorts("VEC4", false, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)
                .floats("VEC4", 0.5, 0.5, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .floats("SCALAR", 0, 1)
                .floats("VEC4", 0, 0, 0, 1, 0, 1, 0, 0)
                .shorts("SCALAR", false, 0, 1, 2)
                .floats("VEC2", 0, 0, 1, 0, 0, 1)
                .write(folder.resolve("sample.gltf"), """
                        scene:0,scenes:[{nodes:[0,1,3]}],
                        nodes:[{mesh:0,skin:0,name:'Île'},{children:[2],translation:[0,1,0],scale:[1,1,1]},{rotation:[0,0,0,1]},
                         {camera:0,mesh:0,matrix:[1,0,0,0,0,1,0,0,0,0,1,0,0,0,5,1],extensions:{KHR_lights_punctual:{light:0}}}],
                        meshes:[{primitives:[{attributes:{POSITION:0,JOINTS_0:1,WEIGHTS_0:2,TEXCOORD_0:6,COLOR_0:2},indices:5,material:0,mode:4,
                         targets:[{POSITION:0,NORMAL:0}]}],weights:[0.5],extras:{targetNames:[Wide]}}],
                        skins:[{joints:[1,2]}],cameras:[{type:perspective,perspective:{yfov:1,znear:0.1,zfar:90}}],
                        materials:[{pbrMetallicRoughness:{baseColorFactor:[1,0.5,0,1],roughnessFactor:0.5},emissiveFactor:[1,0,0],
                         alphaMode:MASK,alphaCutoff:0.5,extensions:{KHR_materials_ior:{ior:1.4}}}],
                        animations:[{channels:[{sampler:0,target:{node:2,path:rotation}},{sampler:0,target:{node:3,path:rotation}},
                         {sampler:1,target:{node:0,path:weights}}],samplers:[{input:3,output:4,interpolation:LINEAR},{input:3,output:3}]}],
                        extensions:{KHR_lights_punctual:{lights:[{type:spot,color:[1,1,0],intensity:2,range:9,spot:{outerConeAngle:0.5}}]}}"""));
    }

    /** With layers, materials, frames and keys. */
    static byte[] vox() {
        return new VoxBytes()
                .model(2, 2, 2, 0, 0, 0, 1, 1, 1, 1, 2)
                .model(1, 1, 1, 0, 0, 0, 2)
                .root(2)
                .chunk(
                        "nTRN",
                        2,
                        Map.of("_name", "a"),
                        3,
                        -1,
                        0,
                        2,
                        Map.of("_r", "17"),
                        new TreeMap<>(Map.of("_f", "9", "_t", "1 2 300")))
                .chunk("nSHP", 3, Map.of(), 2, 0, Map.of("_f", "0"), 1, Map.of("_f", "4"))
                .chunk("LAYR", 0, Map.of("_color", "1 2 3"), -1)
                .chunk("MATL", 1, new TreeMap<>(Map.of("_type", "_emit", "_emit", "0.5", "_flux", "2", "_ior", "0.3")))
                .chunk("MATT", 2, 1, 0.5f, 2, 0.25f)
                .chunk("IMAP", (Object) new byte[] {2, 1})
                .file(200);
    }

    static byte[] picture(String format) throws IOException {
        BufferedImage image = new BufferedImage(9, 5, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 45).forEach(at -> image.setRGB(at % 9, at / 9, at * 0x050301));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    /** A line for each command that reads no file, and one that sets each kind of parameter of a document. */
    static List<byte[]> lines(Document document) {
        List<String> guesses = List.of(document.nodes().get(0).name(), "1", "1,2,3", "#ff8800", "x", "+y");
        Stream<Invocation> commands = Commands.all().stream()
                .filter(command -> !command.readsFiles())
                .map(command -> {
                    Invocation line = command.line();
                    for (Param<?> param : command.schema().params()) {
                        Optional<String> value = param.required()
                                ? guesses.stream()
                                        .filter(guess -> fits(param, guess))
                                        .findFirst()
                                : Optional.of(param.defaultText()).filter(text -> !text.isEmpty());
                        line = value.isPresent() ? line.with(param.key(), value.get()) : line;
                    }
                    return line;
                });
        Set<Param<?>> seen = new HashSet<>();
        Stream<Invocation> settings = ParamPaths.scopes(document)
                .flatMap(scope -> scope.values().schema().params().stream()
                        .filter(seen::add)
                        .map(param -> Invocation.of(Invocation.SET)
                                .with(scope.pathOf(param), scope.values().text(param))));
        return Stream.concat(commands, settings)
                .map(line -> bytes(line.toString()))
                .toList();
    }

    private static boolean fits(Param<?> param, String text) {
        try {
            param.type().parse(text);
            return true;
        } catch (FacetException e) {
            return false;
        }
    }
}
