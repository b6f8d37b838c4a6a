#version 450

layout(local_size_x = 64) in;

layout(set = 0, binding = 0) buffer Numbers {
    uint numbers[];
};

void main() {
    uint index = gl_GlobalInvocationID.x;
    // The last group may reach past the end.
    if (index < numbers.length()) {
        numbers[index] *= numbers[index];
    }
}
