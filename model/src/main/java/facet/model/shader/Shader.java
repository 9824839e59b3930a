package facet.model.shader;

import facet.model.base.Blob;
import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.param.ImageType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.pass.PassReader;
import facet.model.shader.uniform.Uniform;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of a document's shaders.
 *
 * @param values what the user has set, as text by uniform. The rest follow their initialisers. The value of a uniform
 *     that is gone is kept, since it is gone for a moment whenever its line is being typed in
 * @param presets each holds a value for every uniform
 * @param pictures the copies that samplers name
 * @param settings an effect's {@link EffectSlot} or a generator's {@link GeneratorSettings}
 */
public record Shader(
        String name,
        ShaderCode code,
        Map<String, String> values,
        Map<String, Map<String, String>> presets,
        Map<String, Blob> pictures,
        ParamValues settings,
        Optional<ShaderLink> link) {
    private static final Schema NO_SETTINGS = Schema.of("materials", "Material");

    public Shader {
        Set<String> named = Stream.concat(Stream.of(values), presets.values().stream())
                .flatMap(each -> each.values().stream())
                .collect(Collectors.toSet());
        values = Map.copyOf(values);
        presets = Maps.copyOf(presets);
        pictures = pictures.entrySet().stream()
                .filter(picture -> named.contains(picture.getKey()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static Shader of(String name, ShaderCode code) {
        ParamValues defaults = settingsOf(code.role()).defaults();
        ParamValues settings = code.reflection()
                .box()
                .filter(box -> code.role() == ShaderRole.GENERATOR)
                .map(box -> defaults.with(GeneratorSettings.FROM, box.min()).with(GeneratorSettings.TO, box.max()))
                .orElse(defaults);
        return new Shader(name, code, Map.of(), Map.of(), Map.of(), settings, Optional.empty()).inDeclaredSlot();
    }

    /** @param role empty to go by the content */
    public static Shader ofFile(String name, Path file, Optional<ShaderRole> role, Monitor monitor) {
        try {
            return of(name, ShaderReader.read(file, role, monitor)).withLink(Optional.of(ShaderLink.beside(file)));
        } catch (ShaderFailure e) {
            throw new ShaderFailure(e.diagnostics().stream()
                    .map(each -> each.inFile(ShaderLink.beside(file).shown(each.file())))
                    .toList());
        }
    }

    public static Schema settingsOf(ShaderRole role) {
        return switch (role) {
            case MATERIAL -> NO_SETTINGS;
            case EFFECT -> EffectSlot.SCHEMA;
            case GENERATOR -> GeneratorSettings.SCHEMA;
        };
    }

    public ShaderRole role() {
        return code.role();
    }

    public ShaderReflection reflection() {
        return code.reflection();
    }

    /** The start of its uniforms' paths. The names that {@code --material} and {@code --effect} give stand alone. */
    public String path() {
        return name.matches("material|effect\\d*") ? name : "shaders." + name;
    }

    /** What a message calls one of its files. */
    public String fileName(String file) {
        return link.map(place -> place.shown(file)).orElse(file);
    }

    /** The same messages, with the files named as they are on disk. */
    public List<Diagnostic> located(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.inFile(fileName(each.file())))
                .toList();
    }

    /** Does work that compiles it. A failure names the files as they are on disk. */
    public <T> T locatingFailures(Supplier<T> work) {
        try {
            return work.get();
        } catch (ShaderFailure e) {
            throw new ShaderFailure(located(e.diagnostics()));
        }
    }

    /** A value for each uniform. */
    public ParamValues uniforms() {
        ParamValues all = reflection().schema().defaults();
        for (Param<?> param : all.schema().params()) {
            all = withOwn(all, param);
        }
        return all;
    }

    /** Takes a copy of each picture file that is newly named, so it may read the disk. */
    public Shader withUniforms(ParamValues wanted) {
        ParamValues before = uniforms();
        Shader result = this;
        for (Param<?> param : wanted.schema().params()) {
            String text = wanted.text(param);
            if (text.equals(before.text(before.schema().param(param.key())))) {
                continue;
            }
            if (text.equals(param.defaultText())) {
                result = result.withValues(Maps.without(result.values, param.key()));
            } else if (param.type() instanceof ImageType && !pictures.containsKey(text)) {
                result = result.withPicture(param.key(), Path.of(text));
            } else {
                result = result.withValues(Maps.with(result.values, param.key(), text));
            }
        }
        return result;
    }

    /** Every uniform's value, as text by key, in the order of the sheet. */
    public Map<String, String> snapshot() {
        ParamValues all = uniforms();
        Map<String, String> texts = new LinkedHashMap<>();
        all.schema().params().forEach(param -> texts.put(param.key(), all.text(param)));
        return Maps.copyOf(texts);
    }

    /** @throws FacetException for an unknown preset, suggesting the nearest */
    public Shader withPreset(String preset) {
        Map<String, String> saved = presets.get(preset);
        if (saved == null) {
            throw Suggestions.unknown("preset", preset, presets.keySet());
        }
        Map<String, String> changed = new HashMap<>(saved);
        reflection().schema().params().forEach(param -> changed.remove(param.key(), param.defaultText()));
        return withValues(changed);
    }

    public Shader withName(String changed) {
        return new Shader(changed, code, values, presets, pictures, settings, link);
    }

    public Shader withCode(ShaderCode changed) {
        return new Shader(name, changed, values, presets, pictures, settings, link);
    }

    /** {@link #withCode} for a new version of the source: an effect moves if its {@code #pragma slot} has changed. */
    public Shader withEdited(ShaderCode changed) {
        return slotOf(changed).equals(slotOf(code))
                ? withCode(changed)
                : withCode(changed).inDeclaredSlot();
    }

    public Shader withValues(Map<String, String> changed) {
        return new Shader(name, code, changed, presets, pictures, settings, link);
    }

    public Shader withPresets(Map<String, Map<String, String>> changed) {
        return new Shader(name, code, values, changed, pictures, settings, link);
    }

    public Shader withSettings(ParamValues changed) {
        return new Shader(name, code, values, presets, pictures, changed, link);
    }

    public Shader withLink(Optional<ShaderLink> changed) {
        return new Shader(name, code, values, presets, pictures, settings, changed);
    }

    private Shader inDeclaredSlot() {
        return slotOf(code)
                .map(stage -> withSettings(settings.with(EffectSlot.STAGE, stage)))
                .orElse(this);
    }

    private static Optional<EffectSlot.Stage> slotOf(ShaderCode code) {
        return code.role() == ShaderRole.EFFECT
                ? PassReader.slotIsLinear(code.mainFile())
                        .map(linear -> linear ? EffectSlot.Stage.BEFORE : EffectSlot.Stage.AFTER)
                : Optional.empty();
    }

    private <T> ParamValues withOwn(ParamValues all, Param<T> param) {
        return all.with(param, Uniform.valueOf(param, values));
    }

    private Shader withPicture(String key, Path file) {
        Blob picture = ShaderReader.image(file);
        String held = String.valueOf(file.getFileName());
        for (int number = 2; !picture.equals(pictures.getOrDefault(held, picture)); number++) {
            held = number + "-" + file.getFileName();
        }
        return new Shader(
                name, code, Maps.with(values, key, held), presets, Maps.with(pictures, held, picture), settings, link);
    }
}
