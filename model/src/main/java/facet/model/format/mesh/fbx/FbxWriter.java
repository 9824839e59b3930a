package facet.model.format.mesh.fbx;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Rig;
import facet.model.format.mesh.assimp.AssimpReader;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.ProgressCounter;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Writes a scene's tree as models. Names are made unique, since engines find what a clip moves by its name. */
final class FbxWriter {

    /** A child takes on all of its parent's scale. */
    private static final int INHERITS_ALL = 1;

    /**
     * The model that a rig's joints are children of. Readers ignore a skinned mesh's own transform, so a mesh that is moved
     * within its rig has a host of its own, with a copy of the joints.
     *
     * @param limbs empty until they are written
     */
    private record Host(long model, Rig rig, List<FbxGeometry.Limb> limbs) {}

    private final MeshScene scene;
    private final Monitor monitor;
    private final Set<String> losses = new LinkedHashSet<>();
    private final FbxFile file = new FbxFile();
    private final FbxClips clips = new FbxClips(file, losses::add);
    private final FbxMaterials materials = new FbxMaterials(file);
    private final Map<Integer, FbxGeometry> shared = new HashMap<>();
    /** Each name that is taken, and the last number that was put after it. */
    private final Map<String, Integer> names = new HashMap<>();

    private final ProgressCounter progress;

    FbxWriter(MeshScene scene, Monitor monitor) {
        this.scene = scene;
        this.monitor = monitor;
        this.progress = new ProgressCounter(monitor, scene.allNodes().count());
    }

    void writeTo(OutputStream out) throws IOException {
        scene.roots().forEach(root -> add(root, FbxFile.ROOT, new Matrix4d(), Optional.empty()));
        scene.camera().ifPresent(this::addView);
        Limits.checkObjects(names.size());
        clips.finish();
        if (!scene.shift().equals(Vec3.ZERO)) {
            losses.add("engines' numbers are too short for survey coordinates, so the model stays at the origin");
        }
        file.writeTo(out);
        losses.forEach(monitor::warn);
    }

    /** A model is one thing. So a node that is several, or whose light or camera must be turned, becomes a group of them. */
    private void add(MeshScene.Node node, long parent, Matrix4dc above, Optional<Host> outer) {
        progress.step();
        List<Clip> keys = node.rig().map(Rig::clips).orElse(List.of());
        boolean keyed = keys.stream().anyMatch(Clip::movesObject);
        if (node.mesh().isEmpty()
                && node.children().isEmpty()
                && node.rig().isEmpty()
                && node.light().isPresent() != node.lens().isPresent()) {
            addLightAndCamera(node, parent, node.transform().toMatrix(), false);
            return;
        }
        boolean skinned = node.mesh().stream()
                .anyMatch(mesh ->
                        scene.meshes().get(mesh).parts().get(0).triangles().isSkinned());
        Optional<Rig> hosted = node.rig()
                .filter(Rig::hasJoints)
                .or(() -> outer.filter(any -> keyed || !node.transform().equals(Transform.IDENTITY))
                        .map(Host::rig));
        boolean isMesh = node.mesh().isPresent()
                && !(hosted.isPresent()
                        && (skinned || node.rig().filter(Rig::hasJoints).isPresent()));
        long model = model(node.name(), isMesh ? "Mesh" : "Null", node.transform(), parent);
        clips.add(keys, Channel.OBJECT, model, node.transform());
        Optional<Host> host =
                hosted.map(rig -> new Host(model, rig, new ArrayList<>())).or(() -> outer);
        if (node.rig().filter(Rig::hasJoints).isPresent()) {
            limbsOf(host.orElseThrow());
        }
        if (!isMesh) {
            file.connect(FbxAttributes.group(file), model);
        }
        Matrix4d world = above.mul(node.transform().toMatrix(), new Matrix4d());
        node.mesh()
                .ifPresent(mesh -> show(
                        mesh,
                        isMesh ? model : model(node.name() + " mesh", "Mesh", Transform.IDENTITY, model),
                        world,
                        host.filter(any -> skinned)));
        addLightAndCamera(node, model, new Matrix4d(), true);
        node.children().forEach(child -> add(child, model, world, host));
    }

    /** A skin belongs to a geometry, so only meshes without one share theirs. */
    private void show(int index, long model, Matrix4dc world, Optional<Host> host) {
        MeshScene.Mesh mesh = scene.meshes().get(index);
        FbxGeometry geometry = host.isPresent()
                ? new FbxGeometry(file, mesh)
                : shared.computeIfAbsent(index, absent -> new FbxGeometry(file, mesh));
        file.connect(geometry.id, model);
        geometry.materials().forEach(material -> file.connect(materials.idOf(material), model));
        host.ifPresent(bending -> {
            List<FbxGeometry.Limb> limbs = limbsOf(bending);
            if (mesh.parts().stream().anyMatch(part -> part.triangles().jointCount() > limbs.size())) {
                limbs.add(new FbxGeometry.Limb(limb("Still", Transform.IDENTITY, bending.model()), new Matrix4d()));
            }
            geometry.bind(model, world, limbs);
        });
    }

    private List<FbxGeometry.Limb> limbsOf(Host host) {
        List<FbxGeometry.Limb> limbs = host.limbs();
        for (Skeleton.Joint joint : limbs.isEmpty() ? host.rig().skeleton().joints() : List.<Skeleton.Joint>of()) {
            Transform rest = clips.square(joint.rest());
            long model = limb(
                    joint.name(),
                    rest,
                    joint.parent() < 0
                            ? host.model()
                            : limbs.get(joint.parent()).model());
            clips.add(host.rig().clips(), joint.name(), model, rest);
            limbs.add(new FbxGeometry.Limb(model, joint.inverseBind()));
        }
        return limbs;
    }

    private long limb(String name, Transform rest, long parent) {
        long model = model(name, "LimbNode", rest, parent);
        file.connect(FbxAttributes.limb(file), model);
        return model;
    }

    /** @param within whether they go into the node's own model, and so need names of their own */
    private void addLightAndCamera(MeshScene.Node node, long parent, Matrix4dc place, boolean within) {
        node.light().ifPresent(light -> {
            String name = node.name() + (within ? " light" : "");
            file.connect(
                    FbxAttributes.light(file, name, light),
                    model(name, "Light", turned(place, AssimpReader.FBX_LIGHT), parent));
            losses.add("the format's lights have no unit and no reach, so expect to adjust them");
        });
        node.lens().ifPresent(lens -> addCamera(node.name() + (within ? " camera" : ""), lens, place, parent));
    }

    private void addCamera(String name, CameraLens lens, Matrix4dc place, long parent) {
        file.connect(
                FbxAttributes.camera(file, name, lens),
                model(name, "Camera", turned(place, AssimpReader.FBX_CAMERA), parent));
    }

    /** An orthographic view may reach behind its eye, which a camera cannot, so that eye steps back. */
    private void addView(Camera camera) {
        Viewpoint view = camera.viewpoint();
        double back = camera.isOrthographic() ? Math.max(0, 0.1 - camera.near()) : 0;
        CameraLens lens = camera.isOrthographic()
                ? ImportSanitiser.orthographic(
                        view.halfSpan() * view.get(Viewpoint.DISTANCE), camera.near() + back, camera.far() + back)
                : ImportSanitiser.perspective(2 * Math.atan(view.halfSpan()), 1, camera.near(), camera.far());
        addCamera(
                "View",
                lens,
                new Transform(camera.eye().minus(camera.forward().times(back)), view.angles(), Vec3.ONE).toMatrix(),
                FbxFile.ROOT);
    }

    private static Transform turned(Matrix4dc place, Matrix4dc toFacet) {
        return Transform.nearest(toFacet.invertAffine(new Matrix4d()).mulLocal(place));
    }

    private long model(String name, String type, Transform transform, long parent) {
        FbxFile.Entry model = file.add("Model", unused(name), type);
        FbxRecord properties = model.record()
                .with("Version", 232)
                .add("Properties70")
                .choice("InheritType", INHERITS_ALL)
                .integer("DefaultAttributeIndex", 0);
        FbxClips.PROPERTIES.forEach(
                (part, property) -> properties.keyable(property, property, FbxClips.valueOf(transform, part)));
        model.record().with("Shading", true).with("Culling", "CullingOff");
        file.connect(model.id(), parent);
        return model.id();
    }

    private String unused(String wanted) {
        String name = wanted;
        while (names.putIfAbsent(name, 1) != null) {
            name = wanted + " " + names.merge(wanted, 1, Integer::sum);
        }
        return name;
    }
}
