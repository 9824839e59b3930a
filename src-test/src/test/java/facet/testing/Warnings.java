package facet.testing;

import java.util.ArrayList;
import java.util.List;
import facet.model.base.Monitor;

/** A monitor that keeps what it is told. */
public final class Warnings implements Monitor {
    public final List<String> all = new ArrayList<>();

    @Override
    public void warn(String message) {
        all.add(message);
    }
}
