package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.param.Param;
import facet.model.param.ParamValues;

/**
 * One step of a rule, as it is taken.
 *
 * @param monitor names the rule in what it is told
 */
record StepContext(ParamValues row, RuleEvent event, Monitor monitor) {
    <T> T get(Param<T> param) {
        return row.get(param);
    }

    /** A failure is reported, and Play goes on. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (FacetException e) {
            monitor.warn(FacetException.describe(e));
        }
    }
}
