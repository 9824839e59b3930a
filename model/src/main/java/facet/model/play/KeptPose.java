package facet.model.play;

import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns where a played scene's bodies lie into an edit of its document. */
public final class KeptPose {
    private KeptPose() {}

    /** A {@code set} line; empty if no body has moved. Walkers, locked objects and what rules spawned are left out. */
    public static Optional<Invocation> lineFor(Document document, Simulation simulation) {
        Map<String, String> changes = new LinkedHashMap<>();
        simulation
                .shown()
                .allNodes()
                .filter(node -> simulation.services().physics().drives(node.id())
                        && !simulation.services().playCamera().walks(node.id())
                        && simulation.startScene().node(node.id()).isPresent())
                .forEach(node -> document.node(node.id())
                        .filter(own -> !document.isLocked(own.id()))
                        .ifPresent(own -> {
                            for (Param<Vec3> param : List.of(SceneNode.POSITION, SceneNode.ROTATION)) {
                                NumberType range = param.type().range().orElseThrow();
                                Vec3 value = Vec3.ofAxes(axis -> range.clamp(
                                        Math.rint(1e4 * node.get(param).get(axis)) / 1e4));
                                if (value.minus(own.get(param)).length() > 2e-4) {
                                    changes.put(
                                            ParamPaths.node(document, own).pathOf(param),
                                            param.type().format(value));
                                }
                            }
                        }));
        return changes.isEmpty() ? Optional.empty() : Optional.of(new Invocation(Invocation.SET, changes));
    }
}
