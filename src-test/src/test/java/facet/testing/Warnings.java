package facet.testing;

import facet.model.base.Monitor;
import java.util.ArrayList;
import java.util.List;

/** A monitor that keeps what it is told. */
public final class Warnings implements Monitor {
    public final List<String> all = new ArrayList<>();

    @Override
    public void warn(String message) {
        all.add(message);
    }
}
