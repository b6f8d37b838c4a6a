/* Each macro prints one fact. `probes.rs` has a macro of the same name that prints it for Rust. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define PART(T, path) (((T*)0)->path)

#define layout(label, T) printf(label ": %zu bytes, aligned to %zu\n", sizeof(T), _Alignof(T))
#define offset(label, T, member) printf(label ": %zu\n", offsetof(T, member))
#define size(label, T, path) printf(label ": %zu\n", sizeof PART(T, path))
#define number(label, T, path) \
    printf(label ": %s\n", (__typeof__(PART(T, path)))0.5 ? "float" : (__typeof__(PART(T, path)))-1 < 0 ? "signed" : "unsigned")

#define bits(label, T, member) do { \
    T probe; \
    memset(&probe, 0, sizeof probe); \
    probe.member -= 1; \
    print_bits(label, (unsigned char*)&probe, sizeof probe); \
    printf(" read as %u\n", (unsigned)probe.member); \
} while (0)

#define value(label, name) _Generic((name), \
    char*: print_text, \
    float: print_float, \
    int: print_signed, \
    long: print_signed, \
    long long: print_signed, \
    default: print_unsigned)(label, name)

static void print_bits(const char* label, const unsigned char* bytes, size_t size) {
    printf("%s:", label);
    for (size_t at = 0; at < size * 8; at++)
        if (bytes[at / 8] >> at % 8 & 1) printf(" %zu", at);
}

static void print_text(const char* label, const char* text) { printf("%s: \"%s\"\n", label, text); }
static void print_float(const char* label, float number) { printf("%s: %.2f\n", label, number); }
static void print_signed(const char* label, long long number) { printf("%s: %lld\n", label, number); }
static void print_unsigned(const char* label, unsigned long long number) { printf("%s: %llu\n", label, number); }
