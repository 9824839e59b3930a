package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.play.hud.Anchor;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.HudLayout;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.hud.Screens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A Scene's HUD lines, as blocks. Lines that follow each other in one column and one colour make one block. */
final class HudJson {
    private static final String KEY = "hud";
    private static final String STATUS = "status";

    private HudJson() {}

    /** Adds the blocks, in one group. The lines are kept too, for what else they may hold. */
    static Document read(Document document, JsonField scene) {
        JsonField kept = PreservedPart.SCENE.of(document).get(KEY);
        List<SceneNode> blocks = SceneCheck.HUD_LINES.stream()
                .flatMap(list -> blocksOf(
                        kept.get(list),
                        list.replace("Lines", ""),
                        scene.get(KEY).get(list))
                        .stream())
                .toList();
        if (blocks.isEmpty()) {
            return document;
        }
        SceneNode group = SceneNode.named(0, "HUD").withChildren(blocks);
        return PreservedPart.HUD.takeFromScene(
                document.withNodes(Lists.append(document.nodes(), group)), KEY, kept.without());
    }

    /** Blocks whose names start with "status" are status lines. Lines that never became blocks, as in older documents, come first. */
    static void write(Document document, JsonObject scene, Monitor losses) {
        JsonField kept = PreservedPart.HUD.of(document);
        JsonObject hud = PreservedPart.fill(
                JsonField.of(scene).get(KEY).without(), kept.without(SceneCheck.HUD_LINES.toArray(String[]::new)));
        for (NodePose pose : Screens.posesIn(document)) {
            if (pose.node().component(OverlayPanel.class).isPresent()) {
                losses.warn("the format has no panels, so they were left out");
            }
            pose.node().component(HudBlock.class).filter(any -> pose.visible()).ifPresent(block -> {
                String list =
                        pose.node().name().toLowerCase(Locale.ROOT).startsWith(STATUS) ? "statusLines" : "guideLines";
                if (!JsonField.of(hud).get(list).isPresent()) {
                    hud.add(list, new JsonArray());
                }
                linesOf(block, kept.get(list), losses).forEach(hud.getAsJsonArray(list)::add);
            });
        }
        Json.nest(scene, KEY, hud);
    }

    /** Whether a node is or holds something that is no entry of the file. */
    static boolean holdsScreens(SceneNode node) {
        return node.subtree().anyMatch(Screens::isOn);
    }

    /** @param lines written in full */
    private static List<SceneNode> blocksOf(JsonField lines, String name, JsonField source) {
        List<HudBlock> blocks = new ArrayList<>();
        List<Object> follower = List.of();
        for (JsonField line : lines.items()) {
            double x = line.get("x").number().orElseThrow();
            double y = line.get("y").number().orElseThrow();
            String text = HudBlock.TEXT.type().parse(line.get("text").text().orElseThrow());
            Rgb color = colorOf(line);
            if (follower.equals(List.of(x, y, color))) {
                HudBlock last = blocks.remove(blocks.size() - 1);
                blocks.add(last.with(HudBlock.TEXT, last.get(HudBlock.TEXT) + "\n" + text));
            } else {
                ParamValues values =
                        HudBlock.of(text).with(HudBlock.COLOR, color).values();
                blocks.add(new HudBlock(
                        OwnValues.clamped(OwnValues.clamped(values, HudBlock.X, x, source), HudBlock.Y, y, source)));
            }
            follower = List.of(x, y + text.split("\n", -1).length, color);
        }
        return IntStream.range(0, blocks.size())
                .mapToObj(at -> SceneNode.named(0, at == 0 ? name : name + " " + (at + 1), blocks.get(at)))
                .toList();
    }

    private static List<JsonObject> linesOf(HudBlock block, JsonField kept, Monitor losses) {
        if (block.get(HudBlock.ANCHOR) != Anchor.TOP_LEFT || block.get(HudBlock.SCALE) != 1) {
            losses.warn(
                    "the format's HUD has one size and starts at the top left, so anchors and scales were left out");
        }
        boolean bare = block.get(HudBlock.ROWS).isEmpty() && block.get(HudBlock.WIDTH) == 0;
        List<String> texts = bare
                ? List.of(block.get(HudBlock.TEXT).split("\n", -1))
                : HudLayout.lines(block, name -> Optional.empty());
        Map<List<Object>, JsonField> byPlace = new HashMap<>();
        kept.items()
                .forEach(line -> byPlace.put(
                        List.of(line.get("x").number(), line.get("y").number()), line));
        Rgb color = block.get(HudBlock.COLOR);
        return IntStream.range(0, texts.size())
                .mapToObj(at -> {
                    double y = block.get(HudBlock.Y) + at;
                    JsonField before = byPlace.getOrDefault(
                            List.of(Optional.of(block.get(HudBlock.X)), Optional.of(y)), JsonField.of(null));
                    JsonObject line = new JsonObject();
                    line.add("x", JsonPrinter.number(block.get(HudBlock.X)));
                    line.add("y", JsonPrinter.number(y));
                    line.addProperty("text", texts.get(at));
                    line.add(
                            "color",
                            before.isPresent() && colorOf(before).equals(color)
                                    ? before.get("color").json()
                                    : JsonPrinter.tidyNumbers(color.encoded()));
                    return PreservedPart.fill(line, before.without());
                })
                .toList();
    }

    private static Rgb colorOf(JsonField line) {
        return Rgb.ofEncoded(line.get("color").numbers(3).map(Vec3::of).orElse(Vec3.ONE));
    }
}
