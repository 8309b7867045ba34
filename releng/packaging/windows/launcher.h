/* Strings are wide, and are never freed: the launcher makes a few and then only waits. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

typedef const wchar_t *Text;

typedef struct {
  Text folder;
  Text version;
} Java;

/* system.c */
Text format(Text pattern, ...);
_Noreturn void fail(Text message);
Text parent(Text path);
bool exists(Text path);
Text first_match(Text folder, Text pattern);
void for_each_match(Text folder, Text pattern, void (*visit)(Text path));
void remove_tree(Text path);
Text read_end(Text file);
Text usable_by_java(Text folder);
Text short_if_needed(Text folder);
DWORD execute(Text command_line, Text log);

/* java.c */
Java find_java(Text home);
