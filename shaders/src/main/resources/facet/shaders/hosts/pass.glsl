// Runs one pass of a user's shader. PassSource.java declares its inputs and outputs.
uniform vec2 facetPassSize;

void main() {
#if defined(FACET_ARRAY)
  // A long buffer needs more groups than one row may have.
  passCell = ivec2(gl_GlobalInvocationID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x * gl_WorkGroupSize.x, 0);
#elif defined(FACET_COMPUTE)
  passCell = ivec2(gl_GlobalInvocationID.xy);
#else
  passCell = ivec2(gl_FragCoord.xy);
  FACET_ZERO_OUTPUTS
#endif
  passSize = ivec2(facetPassSize);
  passIndex = passCell.x + passCell.y * passSize.x;
  passInside = all(lessThan(passCell, passSize));
  vUv = (vec2(passCell) + 0.5) / facetPassSize;
#if defined(FACET_COMPUTE) && !defined(FACET_BARRIER)
  if (!passInside) return;
#endif
  FACET_PASS();
}
