package facet.model.play.hud;

import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import java.util.List;

/** The features of HUD blocks and panels. */
public final class Screens {
    /** The part of a path that leads to a panel, and what a reference to one names. */
    public static final String PANEL = "panel";

    private static final SceneCache.Slot<RecentCache<List<NodePose>, List<NodePose>>> RECENT = SceneCache.recent(4);

    private Screens() {}

    /** The ids of the choices and buttons of a node's panel. */
    public static List<String> answersOf(SceneNode node) {
        return node.component(OverlayPanel.class).map(OverlayPanel::answers).orElse(List.of());
    }

    /** Whether a node carries a block or a panel. */
    public static boolean isOn(SceneNode node) {
        return node.component(HudBlock.class).isPresent()
                || node.component(OverlayPanel.class).isPresent();
    }

    /** Those that carry one, in the order of the tree. */
    public static List<NodePose> posesIn(Document document) {
        return document.cached(RECENT)
                .get(
                        NodePose.allOf(document),
                        poses ->
                                poses.stream().filter(pose -> isOn(pose.node())).toList());
    }
}
