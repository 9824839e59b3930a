package facet.render.scene.shader;

import facet.model.shader.pass.PassResource;
import facet.model.shader.pass.PassSource;
import facet.model.shader.pass.UserPass;
import facet.render.gl.Compute;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.StorageBuffer;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The images and buffers of one shader, and the running of a pass on them. For the GL thread. */
final class PassMemory {
    private final Gpu gpu;

    /** The first of each list is the copy to read; a paired resource has a second. */
    private final Map<String, List<Texture>> images = new HashMap<>();

    private final Map<String, List<StorageBuffer>> buffers = new HashMap<>();
    private final Map<String, Size> sizes = new HashMap<>();

    PassMemory(Gpu gpu, List<PassResource> resources) {
        this.gpu = gpu;
        for (PassResource resource : resources) {
            for (int copy = 0; copy < (resource.paired() ? 2 : 1); copy++) {
                if (resource instanceof PassResource.Image image) {
                    images.computeIfAbsent(image.name(), name -> new ArrayList<>())
                            .add(new Texture(formatOf(image)).reading(image.smooth(), image.repeats()));
                } else {
                    buffers.computeIfAbsent(resource.name(), name -> new ArrayList<>())
                            .add(new StorageBuffer());
                }
            }
        }
    }

    /** Gives a resource its size, and fills it with zeros. */
    void clear(PassResource resource, Map<String, List<Double>> numbers, Size picture) {
        int first = (int) Math.round(resource.extent().of(numbers));
        if (resource instanceof PassResource.Image image) {
            Size size = image.scaled()
                    ? picture.scaled(image.extent().of(numbers))
                    : new Size(first, (int) Math.round(image.extent().part(1, numbers)));
            sizes.put(image.name(), size);
            for (Texture copy : copies(images, image)) {
                gpu.drawInto(List.of(copy.resize(size)));
                gpu.clear();
            }
        } else if (resource instanceof PassResource.Buffer buffer) {
            sizes.put(buffer.name(), new Size(first, 1));
            copies(buffers, buffer).forEach(copy -> copy.clear((long) first * buffer.stride()));
        }
    }

    /** Lets the program in use read these. */
    void bind(Program program, List<PassResource> inputs) {
        int binding = 0;
        for (PassResource input : inputs) {
            if (input instanceof PassResource.Image) {
                program.set(input.name(), copies(images, input).get(0));
            } else {
                copies(buffers, input).get(0).bind(binding++);
            }
        }
    }

    /** Runs every iteration of a pass, whose program is in use. */
    void run(UserPass pass, Program program, Map<String, List<Double>> numbers, Size picture) {
        Size size = pass.over().map(over -> sizes.get(over.name())).orElse(picture);
        program.set("facetPassSize", size.width(), size.height());
        long iterations = Math.round(pass.iterations().of(numbers));
        for (int iteration = 0; iteration < iterations; iteration++) {
            bind(program.set("uIteration", iteration), pass.reads());
            pass.writes().stream().filter(pass::swaps).forEach(this::swap);
            if (pass.group().isPresent()) {
                dispatch(pass, pass.group().get().covering(size.width(), size.height()), size.pixels());
            } else {
                gpu.drawInto(pass.writes().stream()
                        .map(output -> copies(images, output).get(0))
                        .toList());
                gpu.apply(DrawState.FULLSCREEN);
                gpu.drawGenerated(1);
            }
        }
    }

    void delete() {
        images.values().forEach(copies -> copies.forEach(gpu::delete));
        buffers.values().forEach(copies -> copies.forEach(StorageBuffer::delete));
    }

    private void dispatch(UserPass pass, UserPass.Group groups, int cells) {
        int binding = PassSource.buffers(pass.reads()).size();
        for (PassResource output : pass.writes()) {
            if (output instanceof PassResource.Image) {
                Compute.bind(binding++, copies(images, output).get(0));
            } else {
                copies(buffers, output).get(0).bind(binding++);
            }
        }
        int rows = 1 + (groups.x() - 1) / Compute.MAX_GROUPS;
        Compute.dispatch(gpu, (groups.x() + rows - 1) / rows, groups.y() * rows, cells);
    }

    private void swap(PassResource resource) {
        Collections.reverse(
                resource instanceof PassResource.Image ? copies(images, resource) : copies(buffers, resource));
    }

    private static <T> List<T> copies(Map<String, List<T>> held, PassResource resource) {
        return Objects.requireNonNull(held.get(resource.name()));
    }

    private static TextureFormat formatOf(PassResource.Image image) {
        return switch (image.format()) {
            case RGBA8 -> TextureFormat.RGBA8;
            case RGBA16F -> TextureFormat.RGBA16F;
            case RGBA32F -> TextureFormat.RGBA32F;
        };
    }
}
