package facet.app.feature.play.overlay;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.TextArea;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;

/** A panel's body. It can be selected, is as large as its text if there is room, and scrolls if there is not. */
final class BodyText extends TextArea {
    /** Room for the caret and for rounding, so that text that fits needs no bar. */
    private static final double SLACK = 4;

    private static final double BAR = 12;

    private final Text ruler = new Text();

    BodyText() {
        getStyleClass().add("overlay-body");
        setAccessibleText("The panel's text");
        setEditable(false);
        setFocusTraversable(false);
        setMinSize(0, 0);
        ruler.setBoundsType(TextBoundsType.LOGICAL_VERTICAL_CENTER);
    }

    /** Text that changes keeps its place. */
    void show(String text, boolean pre) {
        setWrapText(!pre);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("pre"), pre);
        if (!text.equals(ruler.getText())) {
            double top = getScrollTop();
            ruler.setText(text);
            setText(text);
            setScrollTop(top);
            requestLayout();
        }
    }

    void scroll(int pages) {
        setScrollTop(Math.max(
                0, Math.min(computePrefHeight(getWidth()) - getHeight(), getScrollTop() + 0.8 * pages * getHeight())));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.ceil(measured(0).getWidth()) + SLACK + (isWrapText() ? 0 : BAR);
    }

    @Override
    protected double computePrefHeight(double width) {
        Bounds text = measured(isWrapText() && width > SLACK ? width - SLACK : 0);
        return Math.ceil(text.getHeight()) + SLACK + (width > 0 && text.getWidth() > width ? BAR : 0);
    }

    private Bounds measured(double wrapping) {
        ruler.setFont(getFont());
        ruler.setWrappingWidth(wrapping);
        return ruler.getLayoutBounds();
    }
}
