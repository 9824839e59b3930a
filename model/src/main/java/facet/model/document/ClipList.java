package facet.model.document;

import facet.model.base.Lists;
import java.util.List;
import java.util.Optional;

/**
 * A document's own clips. There are none until one is added, and its keys are then simply the timeline's.
 *
 * @param chosen the one that shows and takes keys
 */
public record ClipList(List<NamedClip> all, String chosen) {
    /** What a document's keys are called until it has a clip of another name. */
    public static final String UNNAMED = "Timeline";

    public static final ClipList NONE = new ClipList(List.of(), UNNAMED);

    public ClipList {
        all = List.copyOf(all);
    }

    public List<String> names() {
        return all.stream().map(NamedClip::name).toList();
    }

    public Optional<NamedClip> find(String name) {
        return all.stream().filter(clip -> clip.name().equals(name)).findFirst();
    }

    /** In place of the clip that has its name, or else last. */
    ClipList with(NamedClip clip) {
        int place = names().indexOf(clip.name());
        return new ClipList(place < 0 ? Lists.append(all, clip) : Lists.replace(all, place, clip), chosen);
    }
}
