// Cyclic noise: crossed sine waves, which flow like smoke or marble and need no hash.

// Three smooth values in -1..1, with features about three units across.
vec3 noiseCyclic(vec3 p) {
  p += 0.8 * sin(p.zxy * 1.31 + vec3(0.4, 2.1, 4.3));
  return 0.5 * (sin(p.yzx) * cos(p.zxy) + sin(p * 0.83 + p.yzx * 0.57));
}

// Layers of noiseCyclic, each turned, finer and weaker, and bent by those before it. In -1..1.
vec3 fbmCyclic(vec3 p, int octaves) {
  const mat3 TURN = mat3(2.0, 2.0, -1.0, -1.0, 2.0, 2.0, 2.0, -1.0, 2.0) / 3.0;
  vec4 sum = vec4(0.0);
  for (int i = 0; i < max(octaves, 1); i++) {
    vec3 layer = noiseCyclic(p);
    sum += vec4(layer, 1.0) * pow(0.55, float(i));
    p = TURN * (p + 0.5 * layer) * 1.9;
  }
  return sum.xyz / sum.w;
}
