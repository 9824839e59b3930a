package facet.model.shader.pass;

import facet.model.shader.glsl.Declarations;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Cuts a shader that has passes into its programs. Each gets the declarations of just what it may read and write. */
public final class PassSource {
    private PassSource() {}

    /** The buffers that a program reads are bound from 0, in this order; those that it writes follow them. */
    public static List<PassResource> buffers(List<PassResource> resources) {
        return resources.stream().filter(PassResource.Buffer.class::isInstance).toList();
    }

    /** A stage of the shader's own program, which may read everything. */
    public static ExpandedShader ofMain(ExpandedShader whole, UserPasses passes) {
        return headed(
                new Declarations(whole.lines()).keeping("main", Set.of("shared")), passes, inputs(passes.resources()));
    }

    /**
     * @param whole the shader, with its includes expanded
     * @param host the {@code main} that calls a pass
     */
    public static ExpandedShader of(UserPass pass, UserPasses passes, ExpandedShader whole, List<SourceLine> host) {
        Declarations code = new Declarations(whole.lines());
        List<SourceLine> head = new ArrayList<>(inputs(pass.reads()));
        Consumer<String> add = text -> head.add(pass.line().withText(text));
        add.accept("#define FACET_PASS " + pass.name());
        add.accept("vec2 vUv = vec2(0.0);");
        pass.group().ifPresent(group -> {
            add.accept("#define FACET_COMPUTE");
            add.accept("layout(local_size_x = " + group.x() + ", local_size_y = " + group.y() + ") in;");
        });
        if (pass.over().orElse(null) instanceof PassResource.Buffer) {
            add.accept("#define FACET_ARRAY");
        }
        if (code.namesUsedBy(pass.name()).containsKey("barrier")) {
            add.accept("#define FACET_BARRIER");
        }
        StringBuilder zero = new StringBuilder("#define FACET_ZERO_OUTPUTS");
        int binding = buffers(pass.reads()).size();
        for (PassResource output : pass.writes()) {
            add.accept(output(pass, output, binding + pass.writes().indexOf(output)));
            zero.append(' ').append(output.outName()).append(" = vec4(0.0);");
        }
        add.accept(zero.toString());
        Set<String> foreign = pass.group().isPresent() ? Set.of("in", "out") : Set.of("in", "out", "shared");
        List<SourceLine> body = new ArrayList<>(code.keeping(pass.name(), foreign));
        host.forEach(line -> body.add(pass.line().withText(line.text())));
        return headed(body, passes, head);
    }

    private static String output(UserPass pass, PassResource output, int binding) {
        if (output instanceof PassResource.Image image) {
            return pass.group().isPresent()
                    ? "layout(" + image.format().name().toLowerCase(Locale.ROOT) + ", binding = " + binding
                            + ") uniform image2D " + image.outName() + ";"
                    : "layout(location = " + pass.writes().indexOf(image) + ") out vec4 " + image.outName() + ";";
        }
        return block((PassResource.Buffer) output, "", output.outName(), binding);
    }

    private static List<SourceLine> inputs(List<PassResource> resources) {
        List<PassResource> buffers = buffers(resources);
        return resources.stream()
                .map(input -> input.line()
                        .withText(
                                input instanceof PassResource.Buffer buffer
                                        ? block(buffer, "readonly ", input.name(), buffers.indexOf(input))
                                        : "uniform sampler2D " + input.name() + ";"))
                .toList();
    }

    private static String block(PassResource.Buffer buffer, String access, String name, int binding) {
        return "layout(std430, binding = " + binding + ") " + access + "buffer facetBlock" + binding + " { "
                + buffer.type() + " " + name + "[]; };";
    }

    /** Puts lines after the version, which is raised if any pass computes. */
    private static ExpandedShader headed(List<SourceLine> lines, UserPasses passes, List<SourceLine> head) {
        List<SourceLine> all = new ArrayList<>(lines);
        if (passes.firstCompute().isPresent()) {
            all.set(0, all.get(0).withText("#version 430 core"));
        }
        all.addAll(1, head);
        return new ExpandedShader(List.copyOf(all));
    }
}
