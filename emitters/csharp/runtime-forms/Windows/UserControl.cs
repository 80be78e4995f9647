namespace VbRuntime;

/// <summary>One object is both the control, as its own code sees it, and the extender that its form sees.</summary>
public class UserControl : DesignedControl
{
    public event Action? EnterFocus;
    public event Action? ExitFocus;
    public event Action? Hide;
    public event Action? Show;
    public event Action? InitProperties;
    public event Action<PropertyBag?>? ReadProperties;

    /// <summary>Only the designer saves properties, so a running program never raises it.</summary>
    public event Action<PropertyBag?>? WriteProperties { add { } remove { } }

    /// <summary>What ReadProperties is given.</summary>
    [VbHidden]
    public PropertyBag? Saved { get; set; }

    public short BackStyle { get => Part.BackStyle; set => Restyle(Part.BackStyle = Choice(value, 1)); }

    public AmbientProperties Ambient => new(this, Site);

    public object Extender => Owner is null ? throw NoSite : this;

    public object Object => this;

    public int ContainerHwnd => (int)Site.Native.Handle;

    public Controls ContainedControls => new(this, () => Part.Children.Where(child => child.Owner != this));

    private Controls? parentControls;

    public Controls ParentControls =>
        parentControls ??= new(Owner ?? throw NoSite, () => Owner.Members.Prepend(Owner));

    public bool EventsFrozen => !IsLive;

    public float WidthInTwips { get => Bounds.Width; set => Size(value, HeightInTwips); }

    public float HeightInTwips { get => Bounds.Height; set => Size(WidthInTwips, value); }

    public override bool Visible
    {
        get => base.Visible;
        set
        {
            var changes = value != Visible;
            base.Visible = value;
            if (InvisibleAtRuntime)
                Native.Visible = false;
            else if (changes)
                Fire(value ? Show : Hide);
        }
    }

    internal bool TakesFocusItself => CanGetFocus && !Members.Any(each => each is FocusControl { TakesFocus: true });

    protected bool CanGetFocus { get; set; } = true;

    protected bool InvisibleAtRuntime { get; set => Native.Visible = !(field = value); }

    private static VbError NoSite => new(398, "Client Site not available");

    private PlacedControl Site => Part.Container ?? throw NoSite;

    public void Size(float width, float height) =>
        Bounds = new(Bounds.Location, new(Within(width, 0, float.MaxValue), Within(height, 0, float.MaxValue)));

    /// <summary>Tells the designer and data sources, of which a running program has none.</summary>
    public void PropertyChanged(Variant? propertyName = null) { }

    public bool CanPropertyChange(string propertyName) => true;

    public override void SetFocus() => FocusTracker.MoveTo(TabOrder.StopsOf(this).FirstOrDefault()?.Native ?? Native);

    /// <summary>For its form, it has the focus also while one of its own controls does.</summary>
    internal void FireEntry(bool isInside)
    {
        Fire(isInside ? EnterFocus : ExitFocus);
        if (!TakesFocusItself)
            FireFocus(isInside);
    }

    internal override void Start()
    {
        base.Start();
        Fire(Saved is null ? InitProperties : () => ReadProperties?.Invoke(Saved));
        OnResize();
        if (Visible && !InvisibleAtRuntime)
            Fire(Show);
    }

    internal override void Stop()
    {
        FireTerminate();
        base.Stop();
    }

    private protected override Part LoadOnUse()
    {
        Build(new Surface());
        return current!;
    }
}

/// <summary>An ActiveX document, which nothing here can host.</summary>
public class UserDocument : UserControl;

/// <summary>What a user control's container suggests to it.</summary>
[VbLacks("Palette")]
public sealed class AmbientProperties : VbObject
{
    private readonly UserControl control;
    private readonly PlacedControl container;

    internal AmbientProperties(UserControl control, PlacedControl container) =>
        (this.control, this.container) = (control, container);

    public int BackColor => container.Part.BackColor;

    public int ForeColor => container.Part.ForeColor;

    public StdFont Font => control.Owner!.Face.Copy();

    public bool DisplayAsDefault => false;

    public string DisplayName => control.ArrayIndex is { } index ? $"{control.Name}({index})" : control.Name;

    public int LocaleID => System.Globalization.CultureInfo.GetCultureInfo(Settings.Current.Locale).LCID;

    public bool MessageReflect => false;

    public bool RightToLeft => control.Owner!.RightToLeft;

    public string ScaleUnits =>
        "User Twip Point Pixel Character Inch Millimeter Centimeter".Split(' ')[container.Part.Canvas?.ScaleMode ?? 1];

    public bool ShowGrabHandles => false;

    public bool ShowHatching => false;

    public bool SupportsMnemonics => true;

    public short TextAlign => 0;

    public bool UIDead => false;

    public bool UserMode => true;
}
