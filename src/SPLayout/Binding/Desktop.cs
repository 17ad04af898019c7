using System.ComponentModel;
using System.Diagnostics;
using System.Management.Automation.Host;
using System.Runtime.InteropServices;

namespace SPLayout.Binding;

/// <summary>The screen in front of the user, if this shell has one.</summary>
internal static class Desktop
{
    /// <summary>False in a remote session or job, on a build server, over SSH without X forwarding, and on a bare console.</summary>
    public static bool IsPresent(PSHost host)
    {
        if (host.Name == "ServerRemoteHost" || IsSet("CI") || IsSet("TF_BUILD"))
        {
            return false;
        }

        return RuntimeInformation.IsOSPlatform(OSPlatform.Windows) || RuntimeInformation.IsOSPlatform(OSPlatform.OSX)
            ? Environment.UserInteractive && !IsSet("SSH_CONNECTION")
            : IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY");
    }

    /// <summary>Hands a file to its default program. False if the system has no way to do so.</summary>
    public static bool TryOpen(string file)
    {
        try
        {
            Process.Start(new ProcessStartInfo(file) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
