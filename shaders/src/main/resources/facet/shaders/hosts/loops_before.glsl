// Counts the rounds of a user's loops. CountedLoops.java makes each round ask `facetSpent`.
#ifdef FACET_LOOP_STORAGE
#extension GL_ARB_shader_storage_buffer_object : require
#extension GL_ARB_shader_image_load_store : require
#endif
// The rounds that this draw allows an invocation.
uniform int facetBudget;
int facetRounds = 0;
// The number of the last loop that was within the budget when its round began, from 1.
int facetLoop = 0;
bool facetDiscarded = false;

bool facetSpent(int facetNumber) {
  facetLoop = facetRounds > facetBudget ? facetLoop : facetNumber;
  facetRounds += facetDiscarded ? 0 : 1;
  return facetDiscarded || facetRounds > facetBudget;
}

// A fragment is discarded only after it has reported.
#define discard facetDiscarded = true
#define main facetCountedMain
