package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.command.Call;
import facet.model.document.Document;
import facet.model.param.ColorType;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The palette entry that a command was told to use, and the document that has it. */
public record EntryArgument(Document document, int entry) {
    public static final Param<Integer> ENTRY = Param.optional("entry", new IntType(1, Palette.MAX_ENTRIES))
            .help("The palette entry to use; 1 if no colour is given either");
    public static final Param<Rgb> COLOR = Param.optional("color", new ColorType())
            .label("Colour")
            .help("Uses the first matte entry of this colour, and adds one if there is none");

    public static EntryArgument of(Document document, Call call) {
        Optional<Rgb> color = call.find(COLOR);
        if (color.isEmpty()) {
            int entry = call.find(ENTRY).orElse(1);
            document.palette().check(entry);
            return new EntryArgument(document, entry);
        }
        if (call.find(ENTRY).isPresent()) {
            throw new FacetException("give either 'entry' or 'color', not both");
        }
        PaletteEntry wanted = PaletteEntry.of(color.get());
        Palette palette = document.palette();
        OptionalInt known = palette.find(wanted);
        return known.isPresent()
                ? new EntryArgument(document, known.getAsInt())
                : new EntryArgument(document.withPalette(palette.plus(List.of(wanted))), palette.size() + 1);
    }
}
