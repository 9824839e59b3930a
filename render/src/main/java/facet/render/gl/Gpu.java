package facet.render.gl;

import facet.model.base.FacetException;
import facet.model.base.Picture;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.Preprocessor;
import facet.model.shader.glsl.ShaderLibrary;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBRobustness;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/**
 * An open context, and the one place through which its state changes, so that redundant changes are dropped. Closing
 * it frees every object made in it. For the thread that opened it.
 */
public final class Gpu implements AutoCloseable {
    private record Variant(String vertex, String fragment, Map<String, String> defines, ShaderLibrary library) {}

    private final GlContext context = GlContexts.open();
    private final GpuMemory memory = GpuMemory.startAnew();
    private final Map<Variant, Program> programs = new HashMap<>();
    private final Map<List<Texture>, Integer> framebuffers = new HashMap<>();
    private final int emptyVertexArray = GL33C.glGenVertexArrays();
    private final DrawSplitter splitter = new DrawSplitter();
    private @Nullable DrawState state;
    private @Nullable Program program;
    private boolean mirrored;
    private boolean asPoints;
    private boolean deep;
    private int programsLinked;
    private long drawCalls;
    private long triangles;
    private Runnable afterDraw = () -> {};

    /** Such as "llvmpipe (LLVM 15.0.6, 256 bits), OpenGL 4.5, through EGL". */
    public String description() {
        return GL33C.glGetString(GL33C.GL_RENDERER) + ", OpenGL " + GL33C.glGetString(GL33C.GL_VERSION) + ", through "
                + context.kind();
    }

    public GpuMemory memory() {
        return memory;
    }

    public DrawSplitter splitter() {
        return splitter;
    }

    /** Whether pictures are kept in more than 8 bits, and not dithered. It is set before anything is drawn. */
    public boolean isDeep() {
        return deep;
    }

    public void setDeep(boolean wanted) {
        deep = wanted;
    }

    public int maxTextureSize() {
        return GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE);
    }

    /**
     * A new texture that holds a picture.
     *
     * @param name how the error starts, such as "the texture 'bricks.png'"
     * @param color whether the picture holds sRGB colours, as opposed to numbers
     * @param tiled whether it repeats and has mipmaps
     * @throws FacetException if the driver cannot hold the picture
     */
    public Texture textureOf(Picture picture, String name, boolean color, boolean tiled) {
        if (Math.max(picture.width(), picture.height()) > maxTextureSize()) {
            throw new FacetException(name + " is longer than the driver's " + maxTextureSize() + " pixels");
        }
        Texture texture = new Texture(color ? TextureFormat.SRGB8 : TextureFormat.RGBA8);
        texture.upload(picture, tiled);
        return texture;
    }

    /** Puts a variant of two built-in shaders in use, compiling it the first time. */
    public Program use(String vertex, String fragment, Map<String, String> defines, ShaderLibrary library) {
        return use(programs.computeIfAbsent(
                new Variant(vertex, fragment, defines, library),
                variant -> link(
                        Preprocessor.expand(BuiltInShaders.LIBRARY.file(vertex), defines, library),
                        Preprocessor.expand(BuiltInShaders.LIBRARY.file(fragment), defines, library))));
    }

    public Program use(Program wanted) {
        if (wanted != program) {
            GL33C.glUseProgram(wanted.id);
            wanted.meter.ifPresent(LoopMeter::bind);
            program = wanted;
        }
        return wanted;
    }

    /** @throws ShaderFailure with the compiler's messages */
    public Program link(ExpandedShader vertex, ExpandedShader fragment) {
        programsLinked++;
        return Program.link(vertex, fragment);
    }

    /** How many programs have been compiled since the context was opened, failures too. */
    public int programCount() {
        return programsLinked;
    }

    public void delete(Program unused) {
        unused.meter.ifPresent(LoopMeter::delete);
        GL33C.glDeleteProgram(unused.id);
    }

    public void delete(Texture unused) {
        Unused.free(framebuffers, targets -> !targets.contains(unused), GL33C::glDeleteFramebuffers);
        unused.delete();
    }

    /** Draws into these textures from now on: colours in the order of the shader's outputs, and at most one depth. */
    public void drawInto(List<Texture> targets) {
        GL33C.glBindFramebuffer(GL33C.GL_DRAW_FRAMEBUFFER, framebuffer(targets));
        Size size = targets.get(0).size();
        GL33C.glViewport(0, 0, size.width(), size.height());
        splitter.drawOnAllOf(size);
    }

    /** Leaves all else as it is, until the next {@link #drawInto}. */
    public void clipTo(Region region) {
        splitter.clipTo(region);
    }

    /** Makes a region the whole of clip space, until the next {@link #drawInto}. */
    public void fitTo(Region region) {
        clipTo(region);
        GL33C.glViewport(region.x(), region.y(), region.width(), region.height());
    }

    /** Clears the colours to transparent black and the depth to the far plane. */
    public void clear() {
        apply(DrawState.SOLID);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
    }

    /** Stretches a colour texture if the sizes differ. It changes what is drawn into. */
    public void copy(Texture from, Texture to) {
        copyFromColumn(from, to, 0);
    }

    /** Leaves the columns before this one as they are. */
    public void copyFromColumn(Texture from, Texture to, int column) {
        blit(from, fromColumn(from, column), to, fromColumn(to, column));
    }

    /** Copies a part of a colour texture to a place in another. It changes what is drawn into. */
    public void copy(Texture from, Region part, Texture to, int x, int y) {
        blit(from, part, to, new Region(x, y, part.width(), part.height()));
    }

    private static Region fromColumn(Texture texture, int column) {
        return new Region(
                column, 0, texture.size().width() - column, texture.size().height());
    }

    private void blit(Texture from, Region part, Texture to, Region place) {
        readFrom(from);
        drawInto(List.of(to));
        GL33C.glBlitFramebuffer(
                part.x(),
                part.y(),
                part.x() + part.width(),
                part.y() + part.height(),
                place.x(),
                place.y(),
                place.x() + place.width(),
                place.y() + place.height(),
                to.format().isDepth() ? GL33C.GL_DEPTH_BUFFER_BIT : GL33C.GL_COLOR_BUFFER_BIT,
                GL33C.GL_NEAREST);
    }

    void readFrom(Texture from) {
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, framebuffer(List.of(from)));
    }

    /** Reads BGRA bytes into a direct buffer, top row first. */
    public void read(Texture from, ByteBuffer pixels) {
        Size size = from.size();
        readFrom(from);
        GL33C.glReadPixels(
                0,
                0,
                size.width(),
                size.height(),
                GL33C.GL_BGRA,
                GL33C.GL_UNSIGNED_BYTE,
                pixels.slice(0, 4 * size.pixels()));
        int stride = 4 * size.width();
        byte[] row = new byte[stride];
        for (int top = 0, bottom = (size.height() - 1) * stride; top < bottom; top += stride, bottom -= stride) {
            pixels.get(top, row).put(top, pixels, bottom, stride).put(bottom, row);
        }
    }

    public void apply(DrawState wanted) {
        if (wanted.equals(state)) {
            return;
        }
        state = wanted;
        enable(GL33C.GL_CULL_FACE, wanted.cullBack());
        enable(GL33C.GL_DEPTH_TEST, wanted.depth() != DrawState.Depth.IGNORE);
        enable(GL33C.GL_POLYGON_OFFSET_FILL, wanted.depth() == DrawState.Depth.TEST_NEARER);
        // More than a pixel's slope, because the scene's depth is jittered by half of one each way.
        GL33C.glPolygonOffset(-1.5f, -8);
        GL33C.glDepthMask(wanted.depth() == DrawState.Depth.TEST_AND_WRITE);
        GL33C.glDepthFunc(wanted.depth() == DrawState.Depth.TEST_EQUAL ? GL33C.GL_EQUAL : GL33C.GL_LESS);
        enable(GL33C.GL_BLEND, wanted.blend() != DrawState.Blend.REPLACE);
        // The second output holds packed values, which must never be mixed.
        if (wanted.blend() != DrawState.Blend.SUM) {
            GL33C.glDisablei(GL33C.GL_BLEND, 1);
        }
        switch (wanted.blend()) {
            case REPLACE, OVER -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA);
            case OVER_OR_ADD -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC1_COLOR);
            case KEEP -> GL33C.glBlendFunc(GL33C.GL_ZERO, GL33C.GL_ONE);
            case ADD, SUM -> GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE);
            case MIX -> GL33C.glBlendFunc(GL33C.GL_CONSTANT_ALPHA, GL33C.GL_ONE_MINUS_CONSTANT_ALPHA);
        }
    }

    /** How much of a new fragment {@link DrawState.Blend#MIX} takes. */
    public void mixShare(double share) {
        GL33C.glBlendColor(0, 0, 0, (float) share);
    }

    /** A mirroring transform reverses the winding of front faces. */
    public void setMirrored(boolean wanted) {
        if (wanted != mirrored) {
            mirrored = wanted;
            GL33C.glFrontFace(wanted ? GL33C.GL_CW : GL33C.GL_CCW);
        }
    }

    /** Draws a few large triangles whose vertex shader needs only {@code gl_VertexID}. Its program may be a user's. */
    public void drawGenerated(int triangleCount) {
        drawGenerated(triangleCount, DrawSplitter.PIXEL_ROUNDS);
    }

    /** @param pixelRounds what a pixel costs, if the program's loops are not counted; see {@link DrawSplitter} */
    public void drawGenerated(int triangleCount, int pixelRounds) {
        Runnable call = () -> drawGeneratedRun(0, triangleCount);
        int rounds = meter().map(meter -> meter.draw(this, call)).orElseGet(() -> {
            splitter.inBands(pixelRounds, call);
            return pixelRounds;
        });
        splitter.count((double) rounds * splitter.pixels());
    }

    /** Draws a run of such triangles in one call. */
    public void drawGeneratedRun(int first, int triangleCount) {
        setMirrored(false);
        GL33C.glBindVertexArray(emptyVertexArray);
        GL33C.glDrawArrays(asPoints ? GL33C.GL_POINTS : GL33C.GL_TRIANGLES, 3 * first, 3 * triangleCount);
        countDraw(triangleCount);
    }

    /**
     * Draws copies of a range of the bound index buffer.
     *
     * @param lines whether the indices are those of lines, and not of triangles
     */
    public void drawIndexed(boolean lines, int firstIndex, int indexCount, int copies) {
        int corners = lines ? 2 : 3;
        splitter.inRuns(indexCount / corners, (double) DrawSplitter.TRIANGLE_ROUNDS * copies, (first, count) -> {
            GL33C.glDrawElementsInstanced(
                    asPoints ? GL33C.GL_POINTS : lines ? GL33C.GL_LINES : GL33C.GL_TRIANGLES,
                    corners * count,
                    GL33C.GL_UNSIGNED_INT,
                    Integer.BYTES * (firstIndex + (long) corners * first),
                    copies);
            countDraw(lines ? 0 : (long) count * copies);
        });
    }

    /** For draw calls whose program may be a user's. Its {@link LoopMeter} may repeat them, or leave them out. */
    public void drawMetered(Runnable calls) {
        meter().ifPresentOrElse(meter -> meter.draw(this, calls), calls);
    }

    /** Of the program in use. */
    Optional<LoopMeter> meter() {
        return Optional.ofNullable(program).flatMap(Program::meter);
    }

    /** Runs draw calls that change no colour and no depth. */
    void drawUnseen(Runnable calls, boolean points) {
        boolean tested = GL33C.glIsEnabled(GL33C.GL_DEPTH_TEST);
        GL33C.glDisable(GL33C.GL_DEPTH_TEST);
        GL33C.glColorMask(false, false, false, false);
        asPoints = points;
        try {
            calls.run();
        } finally {
            asPoints = false;
            GL33C.glColorMask(true, true, true, true);
            enable(GL33C.GL_DEPTH_TEST, tested);
        }
    }

    public void countDraw(long triangleCount) {
        drawCalls++;
        triangles += triangleCount;
        afterDraw.run();
    }

    /**
     * Does some work, waiting for the driver after each draw, and returns the milliseconds of the longest. All else
     * that the work does between two draws counts too, so shaders and meshes should be ready.
     */
    public double longestDraw(Runnable work) {
        List<Long> ends = new ArrayList<>();
        afterDraw = () -> {
            GL33C.glFinish();
            ends.add(System.nanoTime());
        };
        try {
            afterDraw.run();
            work.run();
        } finally {
            afterDraw = () -> {};
        }
        return IntStream.range(1, ends.size())
                .mapToDouble(i -> (ends.get(i) - ends.get(i - 1)) / 1e6)
                .max()
                .orElse(0);
    }

    /** Since the context was opened. */
    public long drawCalls() {
        return drawCalls;
    }

    /** Since the context was opened. */
    public long triangles() {
        return triangles;
    }

    /** Waits until all that was asked for is drawn, and reports what the driver refused. */
    public void finish() {
        GL33C.glFinish();
        checkErrors();
    }

    /**
     * Does some work, and reports what the driver refused meanwhile. That takes the place of any other failure, since
     * in a lost context every shader seems to fail.
     */
    public <T> T checked(Supplier<T> work) {
        T result;
        try {
            result = work.get();
        } catch (RuntimeException e) {
            checkErrors();
            throw e;
        }
        checkErrors();
        return result;
    }

    /** @throws DriverFailure if the context is lost, or the driver refused something since the last call */
    void checkErrors() {
        int error = GL33C.glGetError();
        if ((GL.getCapabilities().GL_ARB_robustness && ARBRobustness.glGetGraphicsResetStatusARB() != GL33C.GL_NO_ERROR)
                || GL33C.nglGetString(GL33C.GL_VERSION) == MemoryUtil.NULL) {
            throw new DriverFailure("was reset");
        }
        if (error != GL33C.GL_NO_ERROR) {
            throw new DriverFailure(
                    error == GL33C.GL_OUT_OF_MEMORY
                            ? "ran out of memory"
                            : "reported error 0x" + Integer.toHexString(error));
        }
    }

    @Override
    public void close() {
        context.close();
        GL.setCapabilities(null);
    }

    private int framebuffer(List<Texture> targets) {
        return framebuffers.computeIfAbsent(targets, Gpu::createFramebuffer);
    }

    private static int createFramebuffer(List<Texture> targets) {
        int id = GL33C.glGenFramebuffers();
        int reading = GL33C.glGetInteger(GL33C.GL_READ_FRAMEBUFFER_BINDING);
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, id);
        int colors = 0;
        for (Texture target : targets) {
            int attachment =
                    target.format().isDepth() ? GL33C.GL_DEPTH_ATTACHMENT : GL33C.GL_COLOR_ATTACHMENT0 + colors++;
            GL33C.glFramebufferTexture2D(GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_TEXTURE_2D, target.id, 0);
        }
        GL33C.glDrawBuffers(
                colors == 0
                        ? new int[] {GL33C.GL_NONE}
                        : IntStream.range(0, colors)
                                .map(i -> GL33C.GL_COLOR_ATTACHMENT0 + i)
                                .toArray());
        GL33C.glReadBuffer(colors == 0 ? GL33C.GL_NONE : GL33C.GL_COLOR_ATTACHMENT0);
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, reading);
        return id;
    }

    private static void enable(int capability, boolean on) {
        if (on) {
            GL33C.glEnable(capability);
        } else {
            GL33C.glDisable(capability);
        }
    }
}
