package facet.model.play;

import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Brings an edit of the document into the copy that is being played, and leaves what the rules did elsewhere. */
final class LiveEdits {
    private LiveEdits() {}

    /** Objects that were added, removed or moved in the tree wait for the next Play, and so do the rules. */
    static Document carried(Document before, Document after, Document live) {
        Map<Integer, VoxelModel> models = new HashMap<>(live.models());
        models.putAll(after.models());
        Document result = live.withModels(models)
                .withLook(carried(before.look(), after.look(), live.look()))
                .withAssets(after.assets())
                .withPalette(newer(Document::palette, before, after, live))
                .withShaders(newer(Document::shaders, before, after, live))
                .withLayers(newer(Document::layers, before, after, live))
                .with(Games.KEY, carried(Games.of(before), Games.of(after), Games.of(live)));
        Set<Integer> changed = after.allNodes()
                .filter(node -> before.node(node.id())
                        .filter(old -> !old.values().equals(node.values())
                                || !old.components().equals(node.components()))
                        .isPresent())
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        return result.changingNodes(changed, node -> {
            SceneNode edited = after.node(node.id()).orElseThrow();
            return new SceneNode(
                    node.id(),
                    carried(before.node(node.id()).orElseThrow().values(), edited.values(), node.values()),
                    edited.components(),
                    node.children());
        });
    }

    private static Game carried(Game before, Game after, Game live) {
        Game result = live.withSettings(carried(before.settings(), after.settings(), live.settings()));
        for (GameItem item : after.items()) {
            result = Rules.KINDS.contains(item.kind()) || before.items().contains(item) ? result : result.with(item);
        }
        return result;
    }

    private static ParamGroups carried(ParamGroups before, ParamGroups after, ParamGroups live) {
        return new ParamGroups(live.groups().stream()
                .map(group -> carried(before.get(group.schema()), after.get(group.schema()), group))
                .toList());
    }

    private static ParamValues carried(ParamValues before, ParamValues after, ParamValues live) {
        ParamValues result = live;
        for (Param<?> param : live.schema().params()) {
            result = carried(param, before, after, result);
        }
        return result;
    }

    private static <T> ParamValues carried(Param<T> param, ParamValues before, ParamValues after, ParamValues live) {
        return before.get(param).equals(after.get(param)) ? live : live.with(param, after.get(param));
    }

    private static <T> T newer(Function<Document, T> part, Document before, Document after, Document live) {
        return part.apply(part.apply(before).equals(part.apply(after)) ? live : after);
    }
}
