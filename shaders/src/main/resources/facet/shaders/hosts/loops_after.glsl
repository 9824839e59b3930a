// Runs a shader whose loops are counted, and reports an overrun to LoopMeter.java.
#undef main
#undef discard

// 0 if all is well; else twice the loop's number, and one more if the driver ended it within the budget.
int facetOverrun() {
  // Mesa's software driver counts the rounds of neighbouring pixels together. Past 65,535 it ends each loop after one round.
  // The compiler must not know this bound, or it unrolls the loop. A uniform will not do, since zink compiles their values in.
  int facetTwo = 2 + (facetRounds >> 30);
  int facetDone = 0;
  while (facetDone < facetTwo) facetDone++;
  return facetRounds > facetBudget ? 2 * facetLoop : facetDone < facetTwo && facetLoop > 0 ? 2 * facetLoop + 1 : 0;
}

#ifdef FACET_LOOP_STORAGE
layout(std430) coherent buffer facetLoops { int facetFirstOverrun; };
#else
// 0 draws. Above 0, only fragments with an overrun of at least that are kept; below 0, only such vertices, as points.
uniform int facetProbe;
#endif

#ifdef FACET_COMPUTE
// The groups that this part of a dispatch runs.
uniform int facetFirstGroup;
uniform int facetGroups;
#endif

void main() {
#ifdef FACET_COMPUTE
  int facetGroup = int(gl_WorkGroupID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x) - facetFirstGroup;
  if (facetGroup < 0 || facetGroup >= facetGroups) return;
#endif
#if defined(FACET_LOOP_STORAGE)
  // Once one invocation has failed, the rest need not spend their budgets.
  facetRounds = facetFirstOverrun == 0 ? facetRounds : facetBudget;
  facetCountedMain();
  int facetFound = facetOverrun();
  if (facetFound != 0 && facetFirstOverrun == 0) facetFirstOverrun = facetFound;
#elif defined(IS_VERTEX)
  facetCountedMain();
  if (facetProbe < 0) gl_Position = vec4(vec3(facetOverrun() < -facetProbe ? 2.0 : 0.0), 1.0);
#else
  if (facetProbe < 0) return;
  facetCountedMain();
  if (facetProbe > 0) facetDiscarded = facetOverrun() < facetProbe;
#endif
#if !defined(IS_VERTEX) && !defined(FACET_COMPUTE)
  if (facetDiscarded) discard;
#endif
}
