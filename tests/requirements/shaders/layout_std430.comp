#version 460
// features: none
struct Pair { vec2 a; float b; };
layout(binding = 0) buffer Storage { float x; Pair pair; float y[3]; mat3x2 m; vec3 v; float w; Pair rest[]; };
layout(push_constant) uniform Push { float factors[4]; };
void main() { x = pair.b + y[2] + m[1].x + v.z + w + rest[1].b + factors[1]; }
