package facet.app.widget;

/** Hands pictures to JavaFX. */
public final class Images {
    private Images() {}

    public static Image of(Picture picture) {
        WritableImage image = new WritableImage(picture.width(), picture.height());
        image.getPixelWriter().setPixels(0, 0, picture.width(), picture.height(), PixelFormat.getArgbInstance(), picture.pixels().toArray(), 0, picture.width());
        return image;
    }
}
