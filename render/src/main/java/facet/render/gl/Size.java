package facet.render.gl;

/** In pixels; at least 1 each way. */
public record Size(int width, int height) {
    public Size {
        width = Math.max(1, width);
        height = Math.max(1, height);
    }

    /** Rounded up. */
    public Size scaled(double factor) {
        return new Size((int) Math.ceil(width * factor), (int) Math.ceil(height * factor));
    }

    public double aspect() {
        return (double) width / height;
    }

    public int shortSide() {
        return Math.min(width, height);
    }

    public int pixels() {
        return width * height;
    }
}
