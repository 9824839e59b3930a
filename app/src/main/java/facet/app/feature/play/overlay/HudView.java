package facet.app.feature.play.overlay;

import facet.model.play.hud.HudBlock;
import facet.model.play.hud.HudLayout;
import facet.model.play.hud.Overlay;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.effect.BlurType;
import javafx.scene.effect.DropShadow;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Draws HUD blocks. A block that reads as it did costs nothing, and one that changed keeps its nodes. */
public final class HudView extends Pane {
    /** The font's characters are 0.6 of its size wide. */
    private static final double FONT_SIZE = HudLayout.CELL_WIDTH / 0.6;

    private static final double PLATE_MARGIN = 6;

    private final List<Block> views = new ArrayList<>();
    private List<Overlay.Lines> shown = List.of();

    public HudView() {
        setMouseTransparent(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    public void show(List<Overlay.Lines> blocks) {
        if (blocks.equals(shown)) {
            return;
        }
        while (views.size() != blocks.size()) {
            if (views.size() < blocks.size()) {
                views.add(new Block());
                getChildren().add(views.get(views.size() - 1));
            } else {
                getChildren().remove(views.remove(views.size() - 1));
            }
        }
        for (int at = 0; at < blocks.size(); at++) {
            if (at >= shown.size() || !blocks.get(at).equals(shown.get(at))) {
                views.get(at).show(blocks.get(at));
            }
        }
        shown = blocks;
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        for (int at = 0; at < shown.size(); at++) {
            HudLayout.Box box = HudLayout.box(
                    shown.get(at).block(),
                    shown.get(at).lines(),
                    getWidth(),
                    getHeight() - getPadding().getBottom());
            views.get(at).setTranslateX(snapPositionX(box.x()));
            views.get(at).setTranslateY(snapPositionY(box.y()));
        }
    }

    /** It is not managed, so a change of its text lays out nothing else. */
    private static final class Block extends Group {
        private final Rectangle plate = new Rectangle();
        private final List<Text> rows = new ArrayList<>();

        Block() {
            setManaged(false);
            plate.setArcWidth(8);
            plate.setArcHeight(8);
            getChildren().add(plate);
        }

        void show(Overlay.Lines shown) {
            HudBlock block = shown.block();
            List<String> lines = shown.lines();
            double scale = block.get(HudBlock.SCALE);
            int columns = HudLayout.columns(block, lines);
            Color behind = block.get(HudBlock.COLOR).luminance() < 0.08 ? Color.WHITE : Color.BLACK;
            setId("hud-" + shown.id());
            setAccessibleText(String.join("\n", lines));
            setVisible(lines.stream().anyMatch(line -> !line.isBlank()));
            plate.setVisible(block.get(HudBlock.PLATE));
            plate.setFill(behind.deriveColor(0, 1, 1, 0.62));
            plate.setX(-PLATE_MARGIN);
            plate.setWidth(columns * HudLayout.CELL_WIDTH * scale + 2 * PLATE_MARGIN);
            plate.setHeight(lines.size() * HudLayout.CELL_HEIGHT * scale);
            setEffect(
                    block.get(HudBlock.PLATE)
                            ? null
                            : new DropShadow(BlurType.ONE_PASS_BOX, behind, 2 + 1.5 * scale, 0.8, 0, 0));
            while (rows.size() < lines.size()) {
                rows.add(new Text());
                getChildren().add(rows.get(rows.size() - 1));
            }
            Font font = Font.font("JetBrains Mono", FONT_SIZE * scale);
            for (int at = 0; at < rows.size(); at++) {
                String line = at < lines.size() ? lines.get(at) : "";
                Text row = rows.get(at);
                row.setText(line);
                row.setFont(font);
                // The theme's rule for all text would win over a plain fill.
                row.setStyle("-fx-fill: " + block.get(HudBlock.COLOR));
                row.setTextOrigin(VPos.TOP);
                row.setX(HudLayout.indent(block, line, columns) * HudLayout.CELL_WIDTH * scale);
                row.setY(Math.min(at, lines.size()) * HudLayout.CELL_HEIGHT * scale);
            }
        }
    }
}
