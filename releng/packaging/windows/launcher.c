/* Starts the product in this folder, by the same steps as the start script of the other systems.
   With WINDOWED it is Watertight.exe, which has no console; without, watertight-cli.exe. */
#include "launcher.h"

#include <sys/stat.h>
#include <time.h>

enum { NO_DISPLAY = 3, SWITCH_WORKSPACE = 4 };

/* Neither cmd nor PowerShell expands *.csv, so the C library is asked to. */
int _dowildcard = -1;

static Text home, launcher, cache, configuration, scratch;
static Java java;
static UINT console_code_page;

static bool is_any(Text argument, Text one, Text other) {
  return !wcscmp(argument, one) || !wcscmp(argument, other);
}

static bool has_value(Text argument, Text option) {
  return !wcsncmp(argument, option, wcslen(option)) && argument[wcslen(option)];
}

static bool wants_workbench(wchar_t **arguments) {
  for (; *arguments; arguments++) {
    if (is_any(*arguments, L"--workspace", L"--language")) {
      if (!*++arguments) return false;
    } else if (!has_value(*arguments, L"--workspace=") && !has_value(*arguments, L"--language=")) {
      return false;
    }
  }
  return true;
}

/* Such a run loads too few classes to be worth an archive. */
static bool is_trivial(wchar_t **arguments) {
  if (*arguments && is_any(*arguments, L"completion", L"help")) return true;
  for (; *arguments; arguments++) {
    if (is_any(*arguments, L"-h", L"--help") || is_any(*arguments, L"-V", L"--version")) return true;
  }
  return false;
}

/* Other programs' installers set these variables for every Java on a machine. */
static bool is_asked_of_java(Text option) {
  Text variables[] = {L"WATERTIGHT_OPTS", L"JAVA_TOOL_OPTIONS", L"JDK_JAVA_OPTIONS", L"_JAVA_OPTIONS"};
  for (size_t i = 0; i < ARRAYSIZE(variables); i++) {
    Text given = _wgetenv(variables[i]);
    if (given && wcsstr(given, option)) return true;
  }
  return false;
}

/* Java would not start if it were to write an archive with an agent, such as a debugger, attached. */
static bool may_make_archive(wchar_t **arguments) {
  return !is_trivial(arguments) && !is_asked_of_java(L"-agentlib:") && !is_asked_of_java(L"-agentpath:") &&
         !is_asked_of_java(L"-javaagent:") && !is_asked_of_java(L"-Xrun");
}

/* Java would not start with two collectors, so ours gives way. */
static Text collector(void) {
  bool is_chosen = is_asked_of_java(L"+UseG1GC") || is_asked_of_java(L"+UseParallelGC") ||
                   is_asked_of_java(L"+UseShenandoahGC") || is_asked_of_java(L"+UseZGC");
  return is_chosen ? L"-XX:-UseSerialGC" : L"";
}

static bool names_large_file(wchar_t **arguments) {
  struct _stat64 found;
  for (; *arguments; arguments++) {
    if (!_wstat64(*arguments, &found) && found.st_size > 4 << 20) return true;
  }
  return false;
}

/* Java would lose the letters that the system's code page lacks, so arguments travel as
   percent-encoded UTF-8. That spares quoting too. Launcher.java reads them. */
static Text encode(wchar_t **arguments) {
  static wchar_t all[30000];
  wchar_t *end = all;
  for (; *arguments; arguments++) {
    int size = WideCharToMultiByte(CP_UTF8, 0, *arguments, -1, NULL, 0, NULL, NULL);
    if (end + 3 * size >= all + ARRAYSIZE(all)) fail(L"Too many files are named. Name their folder.");
    unsigned char *bytes = malloc(size);
    WideCharToMultiByte(CP_UTF8, 0, *arguments, -1, (char *)bytes, size, NULL, NULL);
    *end++ = L' ';
    *end++ = L'=';
    for (; *bytes; bytes++) {
      bool is_plain = *bytes > ' ' && *bytes < 127 && !strchr("\"%+*?", *bytes);
      end += _snwprintf(end, 4, is_plain ? L"%lc" : L"%%%02X", *bytes);
    }
  }
  *end = 0;
  return all;
}

static unsigned checksum(Text text) {
  unsigned sum = 0;
  for (; *text; text++) sum = sum * 257 + *text;
  return sum;
}

static Text make_folder(Text path) {
  if (!CreateDirectoryW(path, NULL) && !exists(path)) fail(format(L"%ls cannot be written.", path));
  return path;
}

static void remove_if_abandoned(Text installed) {
  Text place = read_end(format(L"%ls\\place", installed));
  if (*place && !exists(place)) remove_tree(installed);
}

static void remove_if_old(Text build) {
  struct _stat found;
  if (!_wstat(build, &found) && difftime(time(NULL), found.st_mtime) > 2 * 24 * 3600) remove_tree(build);
}

/* Equinox's cache belongs to one build in one place. */
static void prepare_cache(Text store_jar) {
  Text local = _wgetenv(L"LOCALAPPDATA");
  if (!local) fail(L"LOCALAPPDATA is not set, so there is no folder for the cache.");
  cache = usable_by_java(short_if_needed(make_folder(format(L"%ls\\Watertight", local))));
  Text all = make_folder(format(L"%ls\\runtime", cache));
  Text installed = make_folder(format(L"%ls\\%u", all, checksum(home)));
  Text build = wcschr(store_jar, L'_') + 1;
  configuration = format(L"%ls\\%.*ls", installed, (int)(wcslen(build) - wcslen(L".jar")), build);
  scratch = format(L"%ls\\run-%lu", configuration, GetCurrentProcessId());
  if (exists(configuration)) return;
  /* Earlier builds in this place go, and so do products that have been removed. */
  for_each_match(installed, L"*", remove_if_old);
  for_each_match(all, L"*", remove_if_abandoned);
  make_folder(configuration);
  char bytes[4 * MAX_PATH] = "";
  WideCharToMultiByte(CP_UTF8, 0, home, -1, bytes, sizeof bytes - 1, NULL, NULL);
  FILE *place = _wfopen(format(L"%ls\\place", installed), L"wb");
  if (place) {
    fputs(bytes, place);
    fclose(place);
  }
}

static Text archive_of(Text kind) {
  return format(L"%ls\\%ls-%ls-%u.jsa", configuration, kind, java.version, checksum(java.folder));
}

/* Archives are written aside, so that no other start finds half of one. */
static Text archive_aside(void) { return format(L"%ls.jsa", scratch); }

/* The options that use or make an archive. It rests on a base archive, which a runtime that was
   linked on another system lacks. */
static Text class_data(Text kind, bool may_make) {
  Text base = archive_of(L"base");
  if (may_make && !exists(base) &&
      !execute(format(L"\"%ls\\bin\\java.exe\" -Xshare:dump \"-XX:SharedArchiveFile=%ls\"",
                      java.folder, archive_aside()), L"NUL")) {
    MoveFileW(archive_aside(), base);
  }
  remove_tree(archive_aside());
  if (!exists(base) || wcschr(base, L';')) return L"";
  if (exists(archive_of(kind))) return format(L"\"-XX:SharedArchiveFile=%ls;%ls\"", base, archive_of(kind));
  return format(may_make ? L"\"-XX:SharedArchiveFile=%ls\" \"-XX:ArchiveClassesAtExit=%ls\""
                         : L"\"-XX:SharedArchiveFile=%ls\"", base, archive_aside());
}

static DWORD run(Text kind, wchar_t **arguments) {
  Text extra = _wgetenv(L"WATERTIGHT_OPTS");
  Text log = WINDOWED ? format(L"%ls.log", scratch) : NULL;
  /* BIRT's charts need a writable data folder, and leave a log in it. */
  Text data = wcscmp(kind, L"command") ? L"" : format(L"-data \"%ls\"", scratch);
  Text large = names_large_file(arguments) ? format(L"\"@%ls\\options\\large.txt\"", home) : L"";
  DWORD status = execute(
      format(L"\"%ls\\bin\\%ls.exe\" \"@%ls\\options\\common.txt\" \"@%ls\\options\\%ls.txt\" %ls %ls "
             L"-Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 \"-Dwatertight.cache=%ls\" %ls %ls "
             L"-jar \"%ls\\plugins\\%ls\" -configuration \"%ls\" -nosplash %ls%ls",
             java.folder, WINDOWED ? L"javaw" : L"java", home, home, kind, large, collector(), cache,
             class_data(kind, may_make_archive(arguments)), extra ? extra : L"", home, launcher,
             configuration, data, encode(arguments)),
      log);
  bool went_well = status == 0 || status == SWITCH_WORKSPACE;
  if (went_well) MoveFileW(archive_aside(), archive_of(kind));
  remove_tree(archive_aside());
  remove_tree(scratch);
  if (log) {
    Text said = read_end(log);
    remove_tree(log);
    if (!went_well) fail(format(L"Watertight stopped with exit code %lu.\n\n%ls", status, said));
  }
  return status;
}

static void restore_console(void) { SetConsoleOutputCP(console_code_page); }

/* Ctrl+C reaches Java too; the launcher stays to tidy up after it. */
static BOOL WINAPI outlast_interrupt(DWORD event) { return event == CTRL_C_EVENT; }

int wmain(int count, wchar_t **words) {
  wchar_t **arguments = words + 1, **none = words + count;
  if (WINDOWED && !wants_workbench(arguments)) {
    fail(L"Watertight.exe takes only --workspace and --language. For commands, use watertight-cli.exe.");
  }
  if (!WINDOWED) {
    console_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    atexit(restore_console);
    SetConsoleCtrlHandler(outlast_interrupt, TRUE);
  }

  static wchar_t self[32768];
  GetModuleFileNameW(NULL, self, ARRAYSIZE(self));
  home = usable_by_java(parent(self));
  Text plugins = format(L"%ls\\plugins", home);
  Text store_jar = first_match(plugins, L"org.watertight.store_*.jar");
  launcher = first_match(plugins, L"org.eclipse.equinox.launcher_*.jar");
  if (!launcher || !store_jar) {
    fail(L"The rest of Watertight is not beside this program. Extract the whole zip file first, "
         L"and start it from the folder that this makes.");
  }
  java = find_java(home);
  usable_by_java(java.folder);
  prepare_cache(store_jar);

  if (wants_workbench(arguments)) {
    DWORD status = run(L"workbench", arguments);
    while (status == SWITCH_WORKSPACE) status = run(L"workbench", none);
    if (status != NO_DISPLAY) return status;
  }
  return run(L"command", arguments);
}
