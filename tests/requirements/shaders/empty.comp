#version 460
// features: none
layout(local_size_x = 64) in;
void main() {}
