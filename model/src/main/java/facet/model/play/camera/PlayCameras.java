package facet.model.play.camera;

import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.play.game.PlaySettings;
import facet.model.play.section.Games;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the camera that a scene is played with, and makes one if it has none. */
public final class PlayCameras {
    /** The name of the camera that is made. */
    public static final String VISITOR = "Player";

    private PlayCameras() {}

    /** The one that the settings name, or else the first with a rig. */
    public static Optional<SceneNode> chosen(Document document) {
        String name = Games.of(document).get(PlaySettings.CAMERA);
        return name.isEmpty()
                ? document.allNodes()
                        .filter(node -> CameraRig.of(node).isPresent())
                        .findFirst()
                : Optional.ofNullable(NodeNames.of(document).get(name))
                        .filter(node -> node.camera().isPresent());
    }

    /** The document, with a visitor that starts from its view if no camera is chosen. */
    public static Document withCamera(Document document) {
        if (chosen(document).isPresent()
                || !Games.of(document).get(PlaySettings.CAMERA).isEmpty()) {
            return document;
        }
        PlaySettings.Visit visit = Games.of(document).get(PlaySettings.VISIT);
        return document.withNodes(Lists.append(
                document.nodes(), CameraRigPresets.of(document, visit, NodeNames.unused(document, VISITOR))));
    }

    /** What would keep Play from starting, each naming its camera. */
    public static List<String> problems(Document document) {
        List<String> problems = new ArrayList<>();
        String name = Games.of(document).get(PlaySettings.CAMERA);
        if (!name.isEmpty() && chosen(document).isEmpty()) {
            problems.add("play.camera: "
                    + Suggestions.unknown(
                                    "camera", name, SceneCameras.of(document).keySet())
                            .getMessage());
        }
        SceneCameras.of(document)
                .forEach((own, node) -> CameraRig.of(node)
                        .filter(rig -> rig.get(CameraRig.MODE) != CameraRig.Mode.FIRST_PERSON)
                        .flatMap(rig -> rig.orbit().breach(rig.groups(), node).or(() -> targetProblem(document, rig)))
                        .ifPresent(problem -> problems.add("camera '" + own + "': " + problem)));
        return problems;
    }

    private static Optional<String> targetProblem(Document document, CameraRig rig) {
        String target = rig.get(CameraRig.TARGET);
        if (target.isEmpty()) {
            return rig.get(CameraRig.MODE) == CameraRig.Mode.FOLLOW || rig.get(CameraRig.STEERS)
                    ? Optional.of("its rig has no target")
                    : Optional.empty();
        }
        return NodeNames.of(document).containsKey(target)
                ? Optional.empty()
                : Optional.of(String.valueOf(Suggestions.unknown(
                                "object", target, NodeNames.of(document).keySet())
                        .getMessage()));
    }
}
