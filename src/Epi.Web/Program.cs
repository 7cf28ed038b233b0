using System.Globalization;
using Epi;
using Epi.Web;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Notation.Normalize = (text, form) => Page.Normalize(text, $"NF{form.ToString()["Form".Length..]}");
