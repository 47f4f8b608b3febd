/*
 * Runs before the .NET runtime in a native build for x86-64, which would abort on a processor that lacks its instructions.
 * BUILT_LEVEL is the x86-64 level of this build: 2, 3 (AVX2) or 4 (AVX-512). A better processor is handed to a better build,
 * if one lies beside this file, and a lesser one is told what to do.
 */
#include <cpuid.h>
#include <stdio.h>
#include <stdlib.h>

enum { internal_error = 3 };

static int has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* The registers that the operating system saves. Instructions that use any others are of no use. */
static unsigned saved_registers(void)
{
  unsigned low, high;
  __asm__("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}

static int processor_level(void)
{
  const unsigned avx_registers = 0x06, avx512_registers = 0xE6;
  unsigned basic = 0, structured = 0, extended = 0, unused;
  __get_cpuid(1, &unused, &unused, &basic, &unused);
  __get_cpuid_count(7, 0, &unused, &structured, &unused, &unused);
  __get_cpuid(0x80000001, &unused, &unused, &extended, &unused);

  if (!has_all(basic, bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT))
    return 1;
  if (!has_all(basic, bit_OSXSAVE | bit_AVX | bit_FMA | bit_F16C | bit_MOVBE) || !has_all(extended, bit_LZCNT)
      || !has_all(structured, bit_AVX2 | bit_BMI | bit_BMI2) || !has_all(saved_registers(), avx_registers))
    return 2;
  if (!has_all(structured, bit_AVX512F | bit_AVX512BW | bit_AVX512CD | bit_AVX512DQ | bit_AVX512VL)
      || !has_all(saved_registers(), avx512_registers))
    return 3;
  return 4;
}

/* Only glibc gives the command line to a constructor. */
#ifdef __GLIBC__
#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* The linker's marks around the data that start as zeros. */
extern char edata, end;

/*
 * The runtime is about to unpack some 5 MB of tables there. Taking their pages in one call saves over a thousand page faults,
 * which are half of the start in a virtual machine. A kernel that declines loses nothing.
 */
static void take_pages(void)
{
  const int populate_for_writing = 23; /* MADV_POPULATE_WRITE, which older headers lack. */
  char *first = (char *)((uintptr_t)&edata & -(uintptr_t)getpagesize());
  madvise(first, &end - first, MADV_HUGEPAGE);
  madvise(first, &end - first, populate_for_writing);
}

/* Becomes the build for that level, or returns if there is none. */
static void hand_over(int level, char **arguments)
{
  char path[PATH_MAX + sizeof "-x86-64-v4"] = "";
  if (readlink("/proc/self/exe", path, PATH_MAX) <= 0)
    return;
  sprintf(path + strlen(path), "-x86-64-v%c", '0' + level);
  execv(path, arguments);
}
#endif

__attribute__((constructor)) static void check_processor(int count, char **arguments)
{
  int level = processor_level();
  if (level < BUILT_LEVEL)
  {
    fprintf(stderr, "error: This build of goodfit needs a processor of level x86-64-v%d (v3 has AVX2, v4 AVX-512), ",
            BUILT_LEVEL);
    if (level < 2)
      fprintf(stderr, "and no build runs on one that lacks SSE4.2.\n");
    else
      fprintf(stderr, "but this one is v%d. Build it from source with GOODFIT_INSTRUCTION_SETS=x86-64-v%d.\n", level, level);
    exit(internal_error);
  }

#ifdef __GLIBC__
  for (; count > 0 && level > BUILT_LEVEL; level--)
    hand_over(level, arguments);
  take_pages();
#endif
}
