package facet.app.feature.animation.timeline;

import facet.app.ui.widget.ThemeColor;
import facet.app.ui.widget.ThemeColors;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws the timeline's shapes and words on a canvas, in the theme's colours. */
final class SheetPen {
    static final Font PLAIN = Font.font("Inter", 12);
    static final Font BOLD = Font.font("Inter SemiBold", 12);
    static final Font SMALL = Font.font("Inter", 10);
    /** The family that {@link FontIcon} loads. */
    private static final String ICONS = "Material Design Icons";
    /** Keys that are closer than this many pixels are drawn as one. */
    static final int CROWD = 3;

    private final GraphicsContext pen;
    private final ThemeColors colors;

    SheetPen(GraphicsContext pen, ThemeColors colors) {
        this.pen = pen;
        this.colors = colors;
        pen.setTextBaseline(VPos.CENTER);
    }

    /** A key in the shape of its ease. One with handles has a hole. */
    void mark(Key key, ThemeColor color, double x, double y, double radius) {
        mark(key.ease(), color, x, y, radius);
        if (key.handles().isPresent()) {
            pen.setFill(colors.of(ThemeColor.FIELD));
            pen.fillOval(x - 1.5, y - 1.5, 3, 3);
        }
    }

    /** A square steps, a diamond is linear, a disc eases, and a wedge is thin at its slow end. */
    void mark(Ease ease, ThemeColor color, double x, double y, double radius) {
        double inner = radius - 1;
        pen.beginPath();
        switch (ease) {
            case STEP -> pen.rect(x - inner, y - inner, 2 * inner, 2 * inner);
            case LINEAR -> outline(x - radius, y, x, y - radius, x + radius, y, x, y + radius);
            case EASE -> pen.arc(x, y, inner, inner, 0, 360);
            case IN -> outline(x - radius, y, x + inner, y - radius, x + inner, y + radius);
            case OUT -> outline(x + radius, y, x - inner, y - radius, x - inner, y + radius);
        }
        pen.closePath();
        pen.setFill(colors.of(color));
        pen.fill();
        pen.setStroke(colors.of(ThemeColor.FIELD));
        pen.stroke();
    }

    private void outline(double... corners) {
        pen.moveTo(corners[0], corners[1]);
        for (int at = 2; at < corners.length; at += 2) {
            pen.lineTo(corners[at], corners[at + 1]);
        }
    }

    void fill(ThemeColor color, double x, double y, double width, double height) {
        if (width > 0) {
            pen.setFill(colors.of(color));
            pen.fillRect(x, y, width, height);
        }
    }

    void text(String words, Font font, ThemeColor color, TextAlignment alignment, double x, double y) {
        pen.setFont(font);
        pen.setFill(colors.of(color));
        pen.setTextAlign(alignment);
        pen.fillText(words, x, Math.rint(y) - 0.25);
    }

    void icon(String code, ThemeColor color, double x, double y) {
        text(new FontIcon(code).getText(), Font.font(ICONS, 14), color, TextAlignment.CENTER, x, y);
    }

    void ring(ThemeColor color, double x, double y, double radius) {
        pen.setFill(colors.of(ThemeColor.FIELD));
        pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        pen.setStroke(colors.of(color));
        pen.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    void line(ThemeColor color, double width, double opacity, List<Point2D> points) {
        pen.save();
        pen.setStroke(colors.of(color));
        pen.setLineWidth(width);
        pen.setLineJoin(StrokeLineJoin.BEVEL);
        pen.setGlobalAlpha(opacity);
        pen.strokePolyline(
                points.stream().mapToDouble(Point2D::getX).toArray(),
                points.stream().mapToDouble(Point2D::getY).toArray(),
                points.size());
        pen.restore();
    }

    void bar(ThemeColor color, double x, double y, double width, double height) {
        pen.setFill(colors.of(color));
        pen.fillRoundRect(x, y, width, height, 4, 4);
    }
}
