package facet.bench;

import com.google.gson.Gson;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.format.Formats;
import facet.model.format.spi.JsonValues;
import facet.model.look.Engine;
import facet.model.look.Glass;
import facet.model.look.Ground;
import facet.model.look.Lights;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.look.ToneMap;
import facet.model.param.ParamGroups;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One scene in a folder, as {@code NAME.facet} for Facet and as {@code NAME.glb} for {@code cycles.py}. */
record CyclesJob(Path folder, String name, Document scene, int width, int height) {
    static final Path SCRIPT = Project.resource("bench/cycles.py");
    static final Path MODELS = Project.ROOT.resolveSibling("shared/corpus/vox");

    /** Writes both files. The view is fixed first, since an export would fit it to a picture of another shape. */
    static CyclesJob write(Path folder, String name, Document given, int width, int height) {
        Document scene = given.withView(VisibleScene.forExport(given)
                .camera(given.view(), (double) width / height)
                .viewpoint()
                .with(Viewpoint.FIT, false));
        CyclesJob job = new CyclesJob(folder, name, scene, width, height);
        Formats.write(scene, job.file(".facet"), Monitor.NONE);
        Formats.write(
                Scripts.on(scene, "set export.withView=true export.glass=transmission"),
                job.file(".glb"),
                Monitor.NONE);
        return job;
    }

    /** One process that renders all of these {@link #order orders}. */
    static ProcessBuilder blender(Path folder, List<String> orders) {
        UserFiles.writeText(folder.resolve("jobs.json"), "[" + String.join(",\n", orders) + "]");
        return Processes.in(
                folder, "blender", "-b", "--factory-startup", "--python-exit-code", 1, "-P", SCRIPT, "--", "jobs.json");
    }

    Path file(String ending) {
        return folder.resolve(name + ending);
    }

    ProcessBuilder facet(int samples, Path picture, String... options) {
        List<Object> what = List.of(file(".facet"), "--size", width + "x" + height, "--samples", samples);
        return Processes.in(folder, Processes.LAUNCHER, "render", what, List.of(options), "-o", picture);
    }

    ProcessBuilder cycles(int samples, Path picture) {
        return blender(folder, List.of(order(samples, picture)));
    }

    /** What the script needs beside the mesh, as JSON. Colours are linear, angles are degrees, and Y is up. */
    String order(int samples, Path picture) {
        ParamGroups look = scene.look();
        VisibleScene visible = VisibleScene.forExport(scene);
        double sun = look.get(Sun.ENABLED) ? look.get(Sun.INTENSITY) : 0;
        Map<String, Object> order = new TreeMap<>();
        order.put("mesh", file(".glb").toString());
        order.put("picture", picture.toString());
        order.put("width", width);
        order.put("height", height);
        order.put("samples", samples);
        order.put("bounces", look.get(Engine.BOUNCES));
        order.put("exposure", look.get(ToneMap.ENABLED) ? look.get(ToneMap.EXPOSURE) : 1);
        order.put("glow", look.get(Lights.GLOW));
        order.put("tintStrength", look.get(Glass.TINT_STRENGTH));
        order.put("sun", look.get(Sun.COLOR).linear().times(sun));
        order.put("toSun", Sun.direction(look));
        order.put("sunRadius", look.get(Sun.SOFTNESS));
        order.put("zenith", look.get(Sky.ZENITH).linear().times(look.get(Sky.INTENSITY)));
        order.put("horizon", look.get(Sky.HORIZON).linear().times(look.get(Sky.INTENSITY)));
        order.put("ground", look.get(Ground.COLOR).linear());
        order.put("groundRoughness", look.get(Ground.ROUGHNESS));
        order.put("groundLevel", visible.groundLevel());
        order.put("radius", visible.stage().radius());
        order.replaceAll((key, value) -> JsonValues.element(value));
        return new Gson().toJson(order);
    }
}
