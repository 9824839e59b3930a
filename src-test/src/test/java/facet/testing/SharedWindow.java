package facet.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The tests of a {@link WindowTest} that is marked so share one window, which {@linkplain EditorRig#startOver starts
 * over} between them. A test that needs or leaves other state, such as settings or unfolded headings, is marked with {@code false}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface SharedWindow {
    boolean value() default true;
}
