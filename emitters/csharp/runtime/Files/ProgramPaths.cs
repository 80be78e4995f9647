namespace VbRuntime;

/// <summary>From the paths that a program uses to those of the host.</summary>
internal static class ProgramPaths
{
    // Windows keeps a current folder for each drive. The process's own working folder is never changed.
    private static readonly Dictionary<string, string> CurrentFolders = new(StringComparer.OrdinalIgnoreCase);
    private static string? currentRoot;

    /// <summary>
    /// The current folder of the drive with this root, such as <c>C:\</c>, or else of the current drive.
    /// </summary>
    public static string CurrentFolder(string? root = null)
    {
        var initial = PathMappings.ToWindows(Environment.CurrentDirectory);
        var key = root ?? currentRoot ?? WindowsPath.RootOf(initial);
        return CurrentFolders.GetValueOrDefault(key)
            ?? (
                key.Equals(WindowsPath.RootOf(initial), StringComparison.OrdinalIgnoreCase)
                    ? initial
                    : key.ToUpperInvariant()
            );
    }

    public static void SetCurrentFolder(string path) => CurrentFolders[WindowsPath.RootOf(path)] = path;

    public static void SetCurrentDrive(string path) => currentRoot = WindowsPath.RootOf(path);

    /// <summary>
    /// The full Windows path that a program's path means. Like Windows, it drops trailing spaces and dots.
    /// </summary>
    public static string Full(string path)
    {
        var text = BeforeNul(path).TrimEnd();
        if (text is ['/'] or ['/', not '/', ..])
            text = PathMappings.ToWindows(text);
        var drive = WindowsPath.DriveOf(text);
        var rest = text[drive.Length..];
        var start = drive.Length > 2 ? drive : CurrentFolder(drive == "" ? null : $"{drive}\\");
        var full = WindowsPath.Combine(rest is ['\\' or '/', ..] ? WindowsPath.RootOf(start) : start, rest);
        return full.TrimEnd('.', ' ') is [.., not '\\'] trimmed ? trimmed : full;
    }

    /// <summary>Where a path is on the host, whether or not it exists; null when it is illegal or unmapped.</summary>
    public static string? FindOnHost(string path)
    {
        HeldOutput.Flush();
        var full = Full(path);
        if (WindowsPath.HasIllegalCharacters(full) || PathMappings.ToHost(full) is not var (folder, names))
            return null;
        var exact = Path.TrimEndingDirectorySeparator(Path.Join([folder, .. names]));
        // A mapping may lead to one file, which need not be there.
        return names.Length == 0 || Path.Exists(exact) ? exact : names.Aggregate(folder, JoinIgnoringCase);
    }

    /// <summary>
    /// As <see cref="FindOnHost"/>, but an illegal name is error 52, and an unmapped drive or server 76.
    /// </summary>
    public static string ToHost(string path)
    {
        var name = path.Trim().Split(WindowsPath.Separators)[^1].TrimEnd(':');
        switch (name.ToLowerInvariant())
        {
            case "nul":
                return OperatingSystem.IsWindows() ? @"\\.\nul" : "/dev/null";
            case "con" or "prn" or "aux" or ['c', 'o', 'm', >= '0' and <= '9'] or ['l', 'p', 't', >= '0' and <= '9']:
                throw Unsupported($"the device {name}");
        }
        if (FindOnHost(path) is { } found)
            return found;
        var full = Full(path);
        throw WindowsPath.HasIllegalCharacters(full)
            ? new VbError(52)
            : new VbError(
                76,
                $"Path not found: {full} is not mapped to a folder; add it to the paths setting or to VB_PATHS"
            );
    }

    /// <summary>The names in a folder of the host, in the order of NTFS; none when it cannot be read.</summary>
    public static string[] NamesIn(string folder)
    {
        try
        {
            return
            [
                .. Directory
                    .GetFileSystemEntries(folder)
                    .Select(entry => Path.GetFileName(entry))
                    .Order(StringComparer.OrdinalIgnoreCase),
            ];
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            return [];
        }
    }

    /// <summary>A drive also counts when only some of its folders are mapped.</summary>
    public static bool IsDriveAvailable(string root) =>
        Directory.Exists(FindOnHost(root)) || PathMappings.HasMappingUnder(root);

    private static string JoinIgnoringCase(string folder, string name)
    {
        if (Path.Exists(Path.Join(folder, name)))
            return Path.Join(folder, name);
        return Path.Join(
            folder,
            NamesIn(folder).FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase), name)
        );
    }
}
