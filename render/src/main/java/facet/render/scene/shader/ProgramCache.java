package facet.render.scene.shader;

import static java.util.Objects.requireNonNull;

import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderReflection;
import facet.model.shader.ShaderTrait;
import facet.model.shader.glsl.CountedLoops;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.RelaxedGlsl;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.pass.UserPass;
import facet.render.gl.Compute;
import facet.render.gl.Gpu;
import facet.render.gl.LoopMeter;
import facet.render.gl.Program;
import facet.render.scene.light.SceneLights;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lwjgl.opengl.GL;

/** The programs of users' shaders, by source and defines. For the GL thread. */
final class ProgramCache {
    /** Sources that are no longer in use are kept this far back, so that undo need not compile. */
    private static final int SPARE = 12;

    private final Gpu gpu;
    private final Map<ShaderCode, Variants> compiled = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Variants {
        final Map<Map<String, String>, Program> programs = new HashMap<>();
        final Map<Map<String, String>, ShaderFailure> failures = new HashMap<>();
        final Map<String, Program> passes = new HashMap<>();
    }

    ProgramCache(Gpu gpu) {
        this.gpu = gpu;
    }

    /**
     * The defines of a shader's variant.
     *
     * @param lit false for a view that takes transparent materials as surfaces like any other
     */
    static Map<String, String> variant(ShaderReflection reflection, boolean lit, SceneLights lights) {
        Map<String, String> defines = new HashMap<>();
        if (reflection.has(ShaderTrait.COUNTS_LIGHTS)) {
            defines.putAll(lights.counts());
        }
        boolean forward = reflection.has(ShaderTrait.TRANSPARENT) && lit;
        if (forward) {
            defines.put("IS_FORWARD", "1");
        }
        if (reflection.has(ShaderTrait.READS_LIGHT)) {
            lights.flags(forward).forEach(flag -> defines.put(flag, "1"));
        }
        return defines;
    }

    /** @throws ShaderFailure the same one each time, without compiling again */
    Program get(ShaderCode code, Map<String, String> variant) {
        Variants known = compiled.computeIfAbsent(code, absent -> new Variants());
        ShaderFailure failure = known.failures.get(variant);
        if (failure != null) {
            throw failure;
        }
        try {
            return known.programs.computeIfAbsent(variant, absent -> {
                ProgramSource stages = ProgramSource.of(code, variant);
                code.reflection()
                        .passes()
                        .all()
                        .forEach(pass -> known.passes.computeIfAbsent(pass.name(), name -> link(code, pass)));
                return link(stages.vertex(), stages.fragment());
            });
        } catch (ShaderFailure e) {
            known.failures.put(variant, e);
            throw e;
        }
    }

    /** The program of a pass. {@link #get} has compiled it, so that a shader fails or works as a whole. */
    Program ofPass(ShaderCode code, UserPass pass) {
        return requireNonNull(requireNonNull(compiled.get(code)).passes.get(pass.name()));
    }

    /** Frees the oldest of the programs that are not in use. */
    void trim(Set<ShaderCode> inUse) {
        List<ShaderCode> idle =
                compiled.keySet().stream().filter(code -> !inUse.contains(code)).toList();
        for (ShaderCode code : idle.subList(0, Math.max(0, idle.size() - SPARE))) {
            Variants gone = requireNonNull(compiled.remove(code));
            gone.programs.values().forEach(gpu::delete);
            gone.passes.values().forEach(gpu::delete);
        }
    }

    private Program link(ShaderCode code, UserPass pass) {
        ExpandedShader source = ProgramSource.ofPass(code, pass);
        return pass.group().isPresent() ? linkCompute(source) : link(ProgramSource.coveringVertex(), source);
    }

    private Program link(ExpandedShader vertex, ExpandedShader fragment) {
        try {
            return linkCounted(vertex, fragment);
        } catch (ShaderFailure strict) {
            // If this fails too, its messages are only of what no host would take.
            boolean hasGlsl400 = GL.getCapabilities().OpenGL40;
            return linkCounted(RelaxedGlsl.of(vertex, hasGlsl400), RelaxedGlsl.of(fragment, hasGlsl400));
        }
    }

    private Program linkCounted(ExpandedShader vertex, ExpandedShader fragment) {
        boolean inVertices = CountedLoops.areIn(vertex);
        if (!inVertices && !CountedLoops.areIn(fragment)) {
            return gpu.link(vertex, fragment);
        }
        Function<Boolean, Program> counted = storage -> {
            CountedLoops loops = new CountedLoops();
            Program program =
                    gpu.link(inVertices ? loops.counting(vertex, storage) : vertex, loops.counting(fragment, storage));
            return storage ? LoopMeter.storing(program, loops) : LoopMeter.probing(program, loops, inVertices);
        };
        try {
            return counted.apply(Compute.isAvailable());
        } catch (ShaderFailure e) {
            // The source as it was written gives the clearest messages. If that compiles, a stage may lack storage.
            gpu.delete(gpu.link(vertex, fragment));
            return counted.apply(false);
        }
    }

    private Program linkCompute(ExpandedShader source) {
        if (!CountedLoops.areIn(source)) {
            return Compute.link(source);
        }
        try {
            CountedLoops loops = new CountedLoops();
            return LoopMeter.storing(Compute.link(loops.counting(source, true)), loops);
        } catch (ShaderFailure e) {
            gpu.delete(Compute.link(source));
            throw e;
        }
    }
}
