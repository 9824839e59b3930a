package facet.model.command.look;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.shader.Gallery;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderLink;
import facet.model.shader.ShaderReader;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.Diagnostic;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Commands on the document's shaders. Their uniforms are parameters, for {@code set}. */
public final class ShaderCommands {
    public static final Param<String> SHADER =
            Param.required("shader", new TextType(false)).help("The shader's name");
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");
    public static final Param<String> NEW_NAME =
            Param.required("name", new TextType(false)).help("The new name");
    public static final Param<String> TEMPLATE = Param.required("template", new TextType(false))
            .help(
                    "material, raymarched, simulation, effect, passes, compute, generator, stock, or a shader of the gallery, such as water");
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("A GLSL, Shadertoy or ISF file");
    public static final Param<String> PART = Param.optional("part", new TextType(false))
            .help("One of its files, by its path from the main one's folder");
    public static final Param<String> TEXT =
            Param.required("text", new TextType(true)).help("The source");
    public static final Param<Boolean> OUTSIDE =
            Param.bool("outside", false).help("Consent to read files outside the document's project");
    public static final Param<Boolean> EVERYTHING = Param.bool("all", false).help("Put it on every object");
    public static final Param<Integer> ENTRY = Param.optional("entry", new IntType(1, Palette.MAX_ENTRIES))
            .help("Put it on this palette entry rather than on an object");
    public static final Param<Integer> BY =
            Param.required("by", new IntType(-1000, 1000)).help("How many places later; negative for earlier");

    public static final Command NEW = Command.edit(
            Schema.of("shader.new", "New shader", TEMPLATE, NAME),
            "Adds a copy of a template or of a shader of the gallery",
            (document, call) -> {
                Gallery.Item item = Gallery.get(call.get(TEMPLATE));
                String name = call.find(NAME).orElse(document.shaders().unusedName(item.title()));
                return document.withShaders(document.shaders().plus(Shader.of(name, item.copyAs(name))));
            });

    public static final Command ADD = Command.edit(
            Schema.of("shader.add", "Add shader file", FILE, NAME),
            "Adds a shader that stays linked to its file. The document keeps a copy",
            (document, call) -> {
                Path file = call.get(FILE);
                Shader shader = Shader.ofFile(
                        call.find(NAME).orElse(document.shaders().unusedName(UserFiles.stem(file))),
                        file,
                        Optional.empty(),
                        call.monitor());
                shader.located(shader.reflection().diagnostics()).stream()
                        .filter(Diagnostic::error)
                        .forEach(error -> call.monitor().warn(error.toString()));
                return document.withShaders(document.shaders().plus(shader));
            });

    public static final Command SOURCE = change(
            Schema.of(Invocation.SOURCE, "Edit source", SHADER, PART, TEXT),
            "Replaces the text of the main file, or of another, in the document's copy",
            (shader, call) -> shader.withEdited(shader.code()
                    .withText(
                            call.find(PART)
                                    .map(shader.code().mainFile()::sibling)
                                    .orElse(shader.code().main()),
                            Texts.withPlainLineEnds(call.get(TEXT)))));

    public static final Command DROP = change(
            Schema.of("shader.dropPart", "Remove shader part", SHADER, PART),
            "Removes a vertex shader or an include from the document's copy",
            (shader, call) -> {
                String part = call.get(PART);
                if (!shader.code().texts().containsKey(part)) {
                    throw Suggestions.unknown(
                            "part", part, shader.code().texts().keySet());
                }
                return shader.withCode(shader.code().without(part));
            });

    public static final Command RELOAD = change(
                    Schema.of("shader.reload", "Reload from disk", SHADER, PART, OUTSIDE),
                    "Reads a linked shader's files again, or one of them",
                    (shader, call) -> {
                        ShaderLink link = shader.link()
                                .orElseThrow(
                                        () -> new FacetException("'" + shader.name() + "' is not linked to a file"));
                        ShaderLink allowed = call.get(OUTSIDE) ? link.consented() : link;
                        String main = shader.code().main();
                        if (call.find(PART).isEmpty()
                                && allowed.permits(main)
                                && allowed.find(main).isEmpty()) {
                            call.monitor().warn(shader.fileName(main) + " is gone, so the document's copy stays");
                        }
                        return shader.withEdited(ShaderReader.refresh(
                                shader.code(),
                                allowed,
                                name -> call.find(PART).orElse(name).equals(name),
                                call.monitor()));
                    })
            .waiting();

    public static final Command LINK = change(
            Schema.of("shader.link", "Link to file", SHADER, FILE),
            "Takes a shader's source from a file from now on, keeping its values",
            (shader, call) -> {
                Shader read = Shader.ofFile(shader.name(), call.get(FILE), Optional.of(shader.role()), call.monitor());
                ShaderCode code = read.code();
                for (Map.Entry<String, String> held : shader.code().texts().entrySet()) {
                    if (!code.texts().containsKey(held.getKey())
                            && code.reflection().files().contains(held.getKey())) {
                        code = code.withText(held.getKey(), held.getValue());
                    }
                }
                return shader.withCode(code).withLink(read.link());
            });

    public static final Command UNLINK = change(
            Schema.of("shader.unlink", "Unlink from file", SHADER),
            "Keeps only the document's copy of a shader",
            (shader, call) -> shader.withLink(Optional.empty()));

    public static final Command ASSIGN = Command.edit(
            Schema.of("shader.assign", "Use material", SHADER, NodeCommands.NODE, ENTRY, EVERYTHING),
            "Puts a material on an object, a palette entry or every object",
            ShaderCommands::assign);

    public static final Command UNASSIGN = Command.edit(
            Schema.of("shader.unassign", "Take material off", SHADER),
            "Takes a material off every object and palette entry",
            (document, call) -> ShaderUses.repoint(
                    document,
                    document.shaders()
                            .get(call.get(SHADER), ShaderRole.MATERIAL)
                            .name(),
                    ""));

    public static final Command RENAME = Command.edit(
            Schema.of("shader.rename", "Rename shader", SHADER, NEW_NAME),
            "Renames a shader",
            (document, call) ->
                    ShaderUses.rename(document, target(document, call).name(), call.get(NEW_NAME)));

    public static final Command DUPLICATE = Command.edit(
            Schema.of("shader.duplicate", "Duplicate shader", SHADER),
            "Adds a copy of a shader, which is linked to no file",
            (document, call) -> document.withShaders(document.shaders()
                    .plus(target(document, call)
                            .withName(document.shaders().unusedName(call.get(SHADER)))
                            .withLink(Optional.empty()))));

    public static final Command DELETE = Command.edit(
            Schema.of("shader.delete", "Delete shader", SHADER),
            "Removes a shader from the document, and from all that uses it",
            (document, call) ->
                    ShaderUses.remove(document, target(document, call).name()));

    public static final Command MOVE = Command.edit(
            Schema.of("shader.move", "Reorder shader", SHADER, BY),
            "Moves a shader among those of its kind; effects run in their order",
            ShaderCommands::move);

    public static final List<Command> ALL =
            List.of(NEW, ADD, SOURCE, DROP, RELOAD, LINK, UNLINK, ASSIGN, UNASSIGN, RENAME, DUPLICATE, DELETE, MOVE);

    private ShaderCommands() {}

    /** A command that changes the one shader that it names. */
    static Command change(Schema schema, String help, BiFunction<Shader, Call, Shader> change) {
        return Command.edit(
                schema,
                help,
                call -> schema.title() + ": " + call.get(SHADER),
                (document, call) -> document.withShader(change.apply(target(document, call), call)));
    }

    static Shader target(Document document, Call call) {
        return document.shaders().get(call.get(SHADER));
    }

    private static Document assign(Document document, Call call) {
        String material =
                document.shaders().get(call.get(SHADER), ShaderRole.MATERIAL).name();
        if (Stream.of(
                                call.get(EVERYTHING),
                                call.find(ENTRY).isPresent(),
                                call.find(NodeCommands.NODE).isPresent())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new FacetException("give only one of 'node', 'entry' and 'all'");
        }
        if (call.get(EVERYTHING)) {
            return ShaderUses.onEveryObject(document, material);
        }
        Palette palette = document.palette();
        return call.find(ENTRY)
                .map(number -> document.withPalette(
                        palette.with(number, palette.get(number).with(PaletteEntry.SHADER, material))))
                .orElseGet(() ->
                        document.withNode(NodeCommands.target(document, call).with(SceneNode.SHADER, material)));
    }

    private static Document move(Document document, Call call) {
        Shader moved = target(document, call);
        List<Shader> kin = new ArrayList<>(document.shaders().of(moved.role()));
        int place = Math.max(0, Math.min(kin.size() - 1, kin.indexOf(moved) + call.get(BY)));
        kin.remove(moved);
        kin.add(place, moved);
        Iterator<Shader> next = kin.iterator();
        return document.withShaders(
                document.shaders().map(shader -> shader.role() == moved.role() ? next.next() : shader));
    }
}
