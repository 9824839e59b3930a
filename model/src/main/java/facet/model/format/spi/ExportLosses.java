package facet.model.format.spi;

import facet.model.base.Monitor;
import facet.model.document.ClipEdits;
import facet.model.document.Component;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.TrackPlace;
import facet.model.param.NumberType;
import facet.model.voxel.EntryUses;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells what of a document is lost in a file of another kind. */
public final class ExportLosses {
    private ExportLosses() {}

    /**
     * The components and sections that only a {@code .facet} file keeps.
     *
     * @param held see {@link FileFormat#holds}
     */
    public static void warn(Document document, Set<String> held, Monitor monitor) {
        List<String> kinds = document.allNodes()
                .flatMap(node -> node.components().stream())
                .map(Component::type)
                .filter(type -> !type.is(ComponentType.Trait.EXPORTED) && !held.contains(type.id()))
                .map(ComponentType::id)
                .distinct()
                .sorted()
                .toList();
        if (!kinds.isEmpty()) {
            monitor.warn(
                    "these parts of objects were left out, and a .facet file keeps them: " + String.join(", ", kinds));
        }
        DocumentSection.all().forEach(section -> section.warnOfExport(document, held, monitor));
    }

    /** For a format whose materials have no specular share and no medium. */
    public static void warnOfTracedValues(Document document, Monitor monitor) {
        Palette palette = document.palette();
        int[] traced = IntStream.rangeClosed(1, palette.size())
                .filter(number -> palette.get(number).get(PaletteEntry.SPECULAR) > 0
                        || palette.get(number).inEffect().values().get(PaletteEntry.MEDIUM) != PaletteEntry.Medium.NONE)
                .toArray();
        if (traced.length > 0) {
            long[] uses = EntryUses.ofVoxelsAndFaces(
                    document.ownModelIds().stream().map(document::model).toList(), palette.size());
            if (Arrays.stream(traced).anyMatch(number -> uses[number] > 0)) {
                monitor.warn("the specular values and media of materials were left out");
            }
        }
    }

    /** For a format that holds neither keys nor frames. */
    public static void warnOfKeys(Document document, Monitor monitor) {
        warnOfKeys(document, place -> false, "no keys", monitor);
    }

    /**
     * @param held the tracks that the format keeps
     * @param what those in words, to follow "the format has"
     */
    public static void warnOfKeys(Document document, Predicate<TrackPlace> held, String what, Monitor monitor) {
        List<TrackPlace> lost = document.timeline().clips().stream()
                .flatMap(clip -> TrackPlace.all(ClipEdits.choose(document, clip.name())).keySet().stream())
                .distinct()
                .filter(held.negate())
                .toList();
        if (!lost.isEmpty()) {
            monitor.warn(
                    "the format has " + what + ", so those of " + lost.get(0).whole(document)
                            + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "")
                            + " were left out, and what they move was written as it is at "
                            + NumberType.spell(document.time()) + " s");
        }
    }
}
