package facet.model.param.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TrackTest {
    @Property(seed = "3")
    void keysThatAreSetInAnyOrderLieInOrderOfTimeWithOneToAnInstant(@ForAll long seed) {
        Random random = new Random(seed);
        List<Key> expected = new ArrayList<>(List.of(new Key(0.001, "first", Ease.LINEAR)));
        Track track = Track.of(expected.get(0));
        for (int i = 0; i < 60; i++) {
            Key key = new Key(random.nextInt(60) * Key.INSTANT / 2, "" + i, Ease.LINEAR);
            expected.removeIf(each -> each.isAt(key.time()));
            expected.add(key);
            expected.sort(Comparator.comparingDouble(Key::time));
            track = track.with(key);
            assertThat(track).isEqualTo(new Track(expected, false));
        }
    }
}
