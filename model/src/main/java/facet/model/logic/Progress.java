package facet.model.logic;

import java.util.Map;

/** What a scene keeps from one Play to the next: text by name. */
public interface Progress {
    Map<String, String> load();

    /** It replaces all that was kept, and must not make the caller wait for a disk. */
    void save(Map<String, String> values);

    /** Forgotten when the program ends. */
    static Progress inMemory() {
        return new Progress() {
            private Map<String, String> kept = Map.of();

            @Override
            public Map<String, String> load() {
                return kept;
            }

            @Override
            public void save(Map<String, String> values) {
                kept = Map.copyOf(values);
            }
        };
    }
}
